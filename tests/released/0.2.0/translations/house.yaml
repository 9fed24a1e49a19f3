format: 1
id: house
extends: en-13103
uses: [common/axle/ru, common/vehicle/ru, common/wheelset/ru]
values:
  sigma_max: {title: Limit of the house, formula: 0.95 * inherited}
translations:
  cs:
    sigma_max: Podniková mez
    h1: Výška těžiště podle výkresu
