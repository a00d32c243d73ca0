# Model-written.
version: 1
name: living_room
description: Seats round a coffee table, facing the TV.
room_type: living_room
rules:
  - {name: sofa_faces_tv, rule: facing, item: [tv_stand, tv], target: sofa, min: 1.6, max: 4.0, weight: 200}
  - {name: tv_before_sofa, rule: facing, item: sofa, target: [tv_stand, tv, sofa], weight: 100, when: [tv_stand, tv]}
  - {name: tv_on_the_axis, rule: centered, item: [tv_stand, tv], target: sofa, max: 0.45, weight: 100}
  - {name: viewing_distance, rule: facing, item: [tv_stand, tv], target: sofa, min: 2.0, max: 3.2, weight: 6}
  - {name: open_before_sofa, rule: clearance, item: sofa, side: front, min: 1.8, ignore: [coffee_table, armchair, ottoman, tv_stand, tv, sofa], when: [tv_stand, tv], weight: 100}
  - {name: open_before_tv, rule: clearance, item: [tv_stand, tv], side: front, min: 2.0, ignore: [coffee_table, lounge, ottoman, tv_stand, sideboard], when: sofa, weight: 100}
  - {name: no_window_behind_tv, rule: not_facing, item: [tv_stand, tv], target: window, side: back, max: 1.0, weight: 40}
  - name: tv_centred
    rule: any_of
    weight: 4
    rules:
      - {rule: centered, item: tv_stand, target: wall, max: 0.15}
      - {rule: in_corner, item: tv_stand}
  - {name: tv_straight_ahead, rule: centered, item: [tv_stand, tv], target: sofa, max: 0.1, weight: 4}
  - {name: sofa_on_wall, rule: against_wall, item: sofa, weight: 10}
  - name: sofa_on_wall_or_clear_of_it
    rule: any_of
    weight: 30
    rules:
      - {rule: against_wall, item: sofa}
      - {rule: clearance, item: sofa, side: back, min: 0.7}
  - {name: coffee_table_before_sofa, rule: in_front_of, item: coffee_table, target: sofa, min: 0.35, max: 0.5, weight: 60}
  - {name: coffee_table_centred, rule: centered, item: coffee_table, target: [sofa, -corner_sofa], max: 0.1, weight: 10}
  - {name: armchairs_in_the_group, rule: facing, item: armchair, target: [coffee_table, sofa], max: 1.2, weight: 20}
  - {name: armchairs_by_the_sofa, rule: near, item: armchair, target: sofa, max: 1.5, weight: 20}
  - {name: sideboard_apart_from_tv, rule: far, item: sideboard, target: tv_stand, min: 0.6, weight: 10}
  - {name: lamp_by_a_seat, rule: near, item: floor_lamp, target: lounge, max: 0.3, weight: 6}
furniture:
  - {category: sofa, count: 1, size: small}
  - {category: sofa, count: 1, area: 12, size: usual}
  - {category: sofa, count: 1, area: 28, size: large}
  - {category: coffee_table, per: sofa, area: 7}
  - {category: armchair, per: sofa, area: 16, size: usual}
  - {category: armchair, per: sofa, count: [0, 2], area: 26, size: usual}
  - {category: side_table, per: sofa, area: 14}
  - {category: table_lamp, per: side_table}
  - {category: rug, per: sofa, area: 10, size: small}
  - {category: rug, per: sofa, area: 18}
  - {category: tv_stand, count: 1}
  - {category: tv_stand, count: 1, area: 16, size: usual}
  - {category: tv_stand, count: 1, area: 36, size: large}
  - {category: tv, per: tv_stand, count: 1}
  - {category: floor_lamp, area: 9, size: usual}
  - {category: bookshelf, count: [0, 2], area: 13, every: 17, size: usual}
  - {category: plant, count: [0, 2], area: 16, every: 34, size: usual}
  - {category: sideboard, area: 28}
  - {category: piano, area: 44}
  - {category: stool, per: piano, count: 1}
