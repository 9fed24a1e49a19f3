"""An elastic body of revolution: its section is meshed, and each load is a Fourier series round the axis.

A point of the section is the complex number x + i·r, in metres. Only `steps`, `readings` and `outline` load without
scipy and the mesher.
"""
