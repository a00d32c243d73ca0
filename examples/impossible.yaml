# No layout exists: the result says why, and what would do.
room:
  type: bedroom
  size: [4.6, 4.2]
  doors: [{wall: south, offset: 0.3, width: 0.85}]
  windows: [{wall: north, offset: 1.7, width: 1.2}]
furniture:
  - bed
  - wardrobe
  - desk
  - chair
rules:
  - {name: sleep_by_the_window, rule: near, item: bed, target: window, max: 0.3}
  - {name: work_by_the_window, rule: near, item: desk, target: window, max: 0.3}
  - {name: work_apart_from_sleep, rule: far, item: desk, target: bed, min: 2.0}
  - {name: wardrobe_on_wall, rule: against_wall, item: wardrobe}
