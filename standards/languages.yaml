# What the shipped translations cover. Every language also covers all the phrases of the engine.
# `railcalc standards translate standards/` updates the catalogues to this, and a test holds them to it.
bg:
  standards: [bg-wagon-axle]
  credit: Bulgarian, written by a language model and not reviewed by a native speaker.
cs:
  standards: all
  credit: Czech, written by a language model and not reviewed by a native speaker.
ru:
  standards: [gost-33783]
  credit: Russian, written by a language model and not reviewed by a native speaker.
