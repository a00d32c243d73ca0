# Model-written.
version: 1
name: study
description: A desk at a wall, with daylight from the side.
room_type: study
rules:
  - {name: desk_touches_wall, rule: against_wall, item: desk, side: [back, left, right], weight: 100}
  - {name: desk_backs_on_wall, rule: against_wall, item: desk, weight: 6}
  - {name: daylight_at_desk, rule: near, item: desk, target: window, max: 1.5, weight: 6}
  - {name: daylight_from_the_side, rule: facing, item: desk, target: window, side: [left, right], max: 3.0, weight: 8}
  - {name: no_glare, rule: not_facing, item: desk, target: window, side: [back, front], max: 1.5, weight: 4}
  - {name: no_slivers_by_desk, rule: no_slivers, item: desk, weight: 12}
  - {name: armchair_at_the_edge, rule: against_wall, item: armchair, max: 0.2, unless: sofa, weight: 100}
  - {name: room_before_armchair, rule: clearance, item: armchair, side: front, min: 0.6, ignore: [ottoman, coffee_table], unless: sofa, weight: 100}
