# Model-written.
version: 1
name: office
description: Desks in rows or islands, lit from the side.
room_type: office
rules:
  - {name: desks_in_islands, rule: islands, item: desk, size: 4, shape: blocks, weight: 80}
  - {name: desks_in_pairs, rule: islands, item: desk, size: 2, weight: 200}
  - {name: daylight_at_desks, rule: near, item: desk, target: window, max: 3.0, weight: 2}
  - {name: no_glare, rule: not_facing, item: desk, target: window, side: [back, front], max: 2.5, weight: 2}
  - {name: desks_in_line, rule: parallel, item: desk, target: desk, weight: 2}
  - {name: sofa_on_wall, rule: against_wall, item: sofa, weight: 100}
  - {name: coffee_table_before_sofa, rule: in_front_of, item: coffee_table, target: sofa, min: 0.35, max: 0.5, weight: 60}
