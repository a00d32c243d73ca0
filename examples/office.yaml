# Four desks in a row along the windows, each with a chair and a monitor, and a round table in the middle.
room:
  type: office
  size: [7.6, 6.6]
  doors: [{wall: south, offset: 0.5, width: 0.95}]
  windows:
    - {wall: north, offset: 0.8, width: 2.6}
    - {wall: north, offset: 4.2, width: 2.6}
furniture:
  - {category: desk, count: 4}
  - {id: desk_chair, category: chair, count: 4, size: large}
  - {category: monitor, count: 4}
  - round_table
  - {id: guest_chair, category: chair, count: 4}
  - {category: bookshelf, count: 2}
  - plant
rules:
  - {rule: row, item: desk, along: window}
  - {rule: in_front_of, item: desk_chair, target: desk, each: true}
  - {rule: on_top_of, item: monitor, target: desk, each: true}
  - {rule: centered, item: round_table}
