# Model-written. A desk's front is where its chair stands, so a pupil looks out over its back.
version: 1
name: classroom
description: Rows of desks that look at the board, with daylight from the side and the teacher in front.
room_type: classroom
rules:
  - {name: first_row_back_from_board, rule: clearance, item: desk, side: back, min: 2.0, ignore: furniture, weight: 100}
  - {name: no_window_ahead, rule: not_facing, item: desk, target: [window, door], side: back, weight: 4}
  - {name: board_ahead, rule: behind, item: whiteboard, target: desk, max: 4.0, weight: 100}
  - {name: board_centred, rule: centered, item: whiteboard, target: wall, max: 0.3, weight: 10}
  - {name: room_at_the_board, rule: clearance, item: whiteboard, side: front, min: 0.6, weight: 40}
  - {name: teacher_faces_the_class, rule: facing, item: teacher_desk, target: desk, side: back, min: 0.5, max: 2.5, weight: 100}
  - {name: teacher_by_the_board, rule: near, item: teacher_desk, target: whiteboard, max: 1.6, weight: 30}
furniture:
  - {category: desk, count: [4, 48], area: 14, every: 2.6, size: [0.7, 0.5, 0.72]}
  - {category: chair, per: desk, count: 1, size: small}
  - {category: whiteboard, count: 1}
  - {category: whiteboard, count: 1, area: 60, size: large}
  - {category: teacher_desk, count: 1}
  - {category: chair, per: teacher_desk, count: 1, size: small}
  - {category: bookshelf, area: 30}
  - {category: cabinet, area: 50, size: large}
  - {category: plant, area: 55}
