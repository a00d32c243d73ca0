# A wheelchair user's bedroom: wide routes, a turning circle and room at both sides of the bed.
room:
  type: bedroom
  size: [4.8, 4.4]
  doors: [{wall: south, offset: 0.6, width: 0.95}]
  windows: [{wall: north, offset: 1.6, width: 1.6}]
furniture:
  - bed
  - {category: nightstand, count: 2}
  - wardrobe
  - dresser
packs: [accessible]
