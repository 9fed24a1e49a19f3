format: 1
id: house-steel
title: Our limits for EA1T
extends: en-13103
inputs: {steel: {add_choices: [EA1T]}}
tables:
  permissible:
    source: {at: our fatigue tests, basis: derived}
    add_rows: [[non_powered, EA1T, hollow, 170, 95, 80, 69]]
