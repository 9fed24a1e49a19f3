format: 1
title: Táhlo č. 3
standards: [rod]
rod: {force: 30 kN, area: 300 mm^2, limit: 150 MPa}
