# 24 desks in a grid, facing the board.
room:
  type: classroom
  size: [9.5, 8.5]
  height: 3.0
  doors: [{wall: south, offset: 0.5, width: 0.95, swing: out}]
  windows:
    - {wall: east, offset: 1.0, width: 2.6}
    - {wall: east, offset: 4.9, width: 2.6}
furniture:
  - {category: desk, count: 24, size: [0.7, 0.5, 0.72]}
  - teacher_desk
  - {category: chair, count: 25, size: small}
  - whiteboard
  - bookshelf
rules:
  - {rule: grid, item: desk, rows: 4, columns: 6, aisle: 0.65, row_gap: 1.1, toward: whiteboard}
