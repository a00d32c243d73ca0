# The bed stays where it is, and the rest is arranged round it.
room:
  type: bedroom
  outline: [[0, 0], [5, 0], [5, 2.8], [3.4, 2.8], [3.4, 4.4], [0, 4.4]]
  doors: [{wall: 2, offset: 0.3, width: 0.85}]
  windows: [{wall: 5, offset: 0.9, width: 1.6}]
furniture:
  - {category: bed, position: [1.05, 2.2], rotation: 270}
  - {category: nightstand, count: 2}
  - wardrobe
  - dresser
  - armchair
  - plant
