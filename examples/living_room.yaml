# An L-shaped room for living and dining, with a corner sofa.
room:
  type: [living_room, dining_room]
  outline: [[0, 0], [8, 0], [8, 3.8], [4.6, 3.8], [4.6, 5.6], [0, 5.6]]
  doors: [{wall: 1, offset: 3.9, width: 0.9}]
  windows:
    - {wall: 5, offset: 1.2, width: 2.2}
    - {wall: 2, offset: 1.1, width: 1.6}
furniture:
  - corner_sofa
  - coffee_table
  - armchair
  - floor_lamp
  - tv_stand
  - tv
  - rug
  - dining_table
  - {category: chair, count: 6}
  - sideboard
  - bookshelf
  - plant
