format: 1
translations:
  cs:
    sigma: Napětí v táhle
    strength: Pevnost táhla
    end: Konec
    label.left: u rámu
    at.statics: rovnováha sil
