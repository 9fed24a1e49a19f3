standards: [translated-rod]
rod: {force: 30 kN, area: 200 mm^2}
