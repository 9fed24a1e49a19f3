format: 1
id: house-rule
title: EN 13103 with a margin on seats
extends: en-13103
values:
  sigma_max: {formula: 0.95 * inherited if fitted else inherited}
