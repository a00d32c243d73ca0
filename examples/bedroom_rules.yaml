# The bed opposite the window, the wardrobe to its right, the desk near the window.
room:
  type: bedroom
  size: [4.8, 4.0]
  doors: [{wall: west, offset: 2.9, width: 0.85}]
  windows: [{wall: north, offset: 1.3, width: 1.6}]
furniture:
  - bed
  - {category: nightstand, count: 2}
  - {category: table_lamp, count: 2}
  - wardrobe
  - desk
  - chair
  - rug
rules:
  - {rule: opposite, item: bed, target: window}
  - {rule: right_of, item: wardrobe, target: bed, max: 1.3}
  - {rule: near, item: desk, target: window, max: 0.8}
