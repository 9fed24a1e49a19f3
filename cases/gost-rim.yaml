# The worn wheel of GOST 33783, annex Б, whose rim moves too far inward.
format: 1
title: Rim displacement
standards: [gost-33783]

rim:
  displacement: -1.44 mm
