# Model-written. In force in every room. A weight of 80 or more marks an essential: it gives way only when nothing
# cheaper exists, and the solver is quickest when it can assume that it holds.
version: 1
name: common
description: What holds in any room. Storage on walls, windows left clear, chairs at tables.
rules:
  # Walls
  - {name: storage_on_wall, rule: against_wall, item: [storage, appliance, piano, low_wall_piece], weight: 100}
  - {name: storage_near_wall, rule: against_wall, item: [storage, appliance, piano, low_wall_piece], max: 0.3, weight: 200}
  - {name: storage_in_corner, rule: in_corner, item: [wardrobe, bookshelf, cabinet, filing_cabinet, appliance], weight: 4}
  - {name: no_slivers, rule: no_slivers, item: [storage, appliance, piano, sleeping, nightstand, sofa], min: 0.3, weight: 14}
  - {name: no_slivers_between, rule: no_slivers, item: storage, target: [storage, nightstand, desk, lounge, piano], min: 0.3, weight: 14}
  - {name: no_sliver_at_table_ends, rule: no_slivers, item: shared_table, min: 0.5, weight: 10}
  - {name: easel_near_wall, rule: against_wall, item: easel, max: 0.3, weight: 30}
  - {name: plants_at_walls, rule: against_wall, item: plant, side: [back, left, right, front], max: 0.1, weight: 100}
  - name: accents_aside
    rule: any_of
    weight: 100
    rules:
      - {rule: near, item: [accent, -plant, -bench], target: [lounge, sleeping], max: 0.2}
      - {rule: against_wall, item: [accent, -plant, -bench], max: 0.08}
  - name: benches_aside
    rule: any_of
    weight: 100
    rules:
      - {rule: near, item: bench, target: [sleeping, shared_table], max: 0.1}
      - {rule: against_wall, item: bench, max: 0.08}
  - {name: plants_apart, rule: far, item: plant, target: plant, min: 1.5, weight: 4}
  - {name: plants_in_corners, rule: in_corner, item: plant, max: 0.1, weight: 4}

  # Pieces that nothing is known of: most such things stand at a wall, and are used from the front
  - {name: untagged_on_wall, rule: against_wall, item: [untagged, -easel], weight: 60}
  - {name: room_before_untagged, rule: clearance, item: untagged, side: front, min: 0.6, ignore: [chair, stool], weight: 14}
  - {name: no_slivers_by_untagged, rule: no_slivers, item: untagged, target: [wall, furniture], min: 0.3, weight: 4}

  # Room to use things
  - {name: room_before_storage, rule: clearance, item: [storage, appliance, crib], side: front, min: 0.6, weight: 200}
  - {name: room_for_doors, rule: clearance, item: [wardrobe, refrigerator], side: front, min: 0.9, weight: 32}
  - {name: room_to_play, rule: clearance, item: [piano, easel], side: front, min: 1.0, ignore: [stool, chair], weight: 100}
  - {name: room_to_get_up, rule: clearance, item: chair, side: back, min: 0.35, when: [table, -teacher_desk], weight: 100}
  - {name: room_to_pass_behind, rule: clearance, item: chair, side: back, min: 0.62, when: [table, -teacher_desk], weight: 10}
  - {name: spare_chairs_on_wall, rule: against_wall, item: chair, unless: [table, piano, easel], weight: 60}
  - {name: room_before_spare_chairs, rule: clearance, item: chair, side: front, min: 0.5, unless: [table, piano, easel], weight: 30}
  - {name: chairs_clear_of_other_seats, rule: far, item: chair, target: [sleeping, lounge, coffee_table], min: 0.3, weight: 100}

  # Doors and windows
  - {name: windows_unblocked, rule: not_blocking, item: [furniture, -table_lamp, -hanging], target: window, min: 0.5, above: 1.3, weight: 100}
  - {name: storage_off_windows, rule: not_blocking, item: [storage, piano], target: window, min: 0.3, above: 0.6, weight: 6}
  - {name: crib_away_from_windows, rule: far, item: crib, target: window, min: 0.6, weight: 40}
  - {name: radiators_unblocked, rule: not_blocking, item: [storage, sleeping, sofa, appliance, piano], target: radiator, min: 0.3, weight: 16}
  - {name: room_to_cook, rule: not_blocking, item: [furniture, -rug, -hanging, -appliance, -stool], target: [kitchen, counter], min: 0.9, weight: 100}
  - {name: short_ways, rule: off_route, item: [sleeping, lounge, coffee_table, shared_table, desk, gym, play], min: 0.5, weight: 10}
  - name: storage_not_behind_door
    rule: not
    weight: 16
    rules:
      - {rule: relative, item: storage, target: door, right: [-1.0, 1.0], forward: [0, 0.9], turn: 90}
      - {rule: relative, item: storage, target: door, right: [-1.0, 1.0], forward: [0, 0.9], turn: 270}

  # Groups
  - {name: chairs_at_tables, rule: around, item: chair, target: table, max: 0.15, weight: 200}
  - {name: chairs_square_to_desks, rule: centered, item: chair, target: [desk, -l_desk], max: 0.2, unless: [shared_table, dressing_table, teacher_desk, l_desk, piano, easel], weight: 12}
  - name: benches_at_the_table
    rule: all_of
    unless: [chair, stool]
    when: dining_table
    weight: 30
    rules:
      - {rule: around, item: bench, target: dining_table, min: 0.03, max: 0.1}
      - {rule: parallel, item: bench, target: dining_table}
      - {rule: centered, item: bench, target: dining_table, max: 0.05}
      - {rule: clearance, item: bench, side: back, min: 0.35}
  - {name: things_on_surfaces, rule: on_top_of, item: [table_lamp, laptop, monitor], target: surface, weight: 200}
  - {name: tv_on_a_stand, rule: on_top_of, item: tv, target: [tv_stand, sideboard, dresser, cabinet], weight: 200}
  - {name: rug_in_the_open, rule: far, item: rug, target: [storage, appliance], min: 0.02, weight: 4}
  - {name: rug_in_the_middle, rule: centered, item: rug, max: 0.3, unless: [sofa, sleeping, dining_table], weight: 10}

  # Seats round a coffee table, facing the TV
  - {name: sofa_faces_tv, rule: facing, item: [tv_stand, tv], target: sofa, min: 1.6, max: 4.0, weight: 200}
  - {name: tv_before_sofa, rule: facing, item: sofa, target: [tv_stand, tv, sofa], weight: 100, when: [tv_stand, tv]}
  - {name: tv_on_the_axis, rule: centered, item: [tv_stand, tv], target: sofa, max: 0.45, weight: 100}
  - {name: open_before_sofa, rule: clearance, item: sofa, side: front, min: 1.8, ignore: [coffee_table, armchair, ottoman, tv_stand, tv, sofa], when: [tv_stand, tv], weight: 100}
  - {name: open_before_tv, rule: clearance, item: [tv_stand, tv], side: front, min: 2.0, ignore: [coffee_table, lounge, ottoman, tv_stand, sideboard], when: sofa, weight: 100}
  - {name: sofa_on_wall, rule: against_wall, item: sofa, weight: 10}
  - name: sofa_on_wall_or_clear_of_it
    rule: any_of
    weight: 30
    rules:
      - {rule: against_wall, item: sofa}
      - {rule: clearance, item: sofa, side: back, min: 0.7}
  - {name: coffee_table_before_sofa, rule: in_front_of, item: coffee_table, target: sofa, min: 0.35, max: 0.5, weight: 60}
  - {name: coffee_table_centred, rule: centered, item: coffee_table, target: [sofa, -corner_sofa], max: 0.1, weight: 10}
  - {name: sofas_round_the_table, rule: facing, item: sofa, target: coffee_table, max: 0.9, weight: 20}
  - {name: no_armchair_before_tv, rule: not_facing, item: [tv_stand, tv], target: armchair, max: 1.5, when: sofa, weight: 30}
  - {name: armchairs_in_the_group, rule: facing, item: armchair, target: [coffee_table, sofa], max: 1.2, weight: 20}
  - {name: armchairs_by_the_sofa, rule: near, item: armchair, target: sofa, max: 1.5, weight: 20}
  - {name: lamp_by_a_seat, rule: near, item: floor_lamp, target: lounge, max: 0.3, weight: 6}
  - {name: room_before_sofa, rule: clearance, item: sofa, side: front, min: 0.7, ignore: [coffee_table, ottoman], unless: [tv_stand, tv], weight: 30}
  - {name: legroom_at_coffee_table, rule: far, item: [armchair, chair], target: coffee_table, min: 0.3, unless: sofa, weight: 30}

  # On the walls
  - {name: wall_pieces_in_view, rule: not_blocking, item: [furniture, -hanging, -table_lamp], target: hanging, min: 0.4, above: 1.25, weight: 40}
  - {name: wall_pieces_off_corners, rule: clearance, item: hanging, side: [left, right], min: 0.25, ignore: furniture, weight: 6}
  - {name: pictures_over_furniture, rule: above, item: [picture, mirror, wall_shelf], target: [sofa, sleeping, sideboard, dresser, dressing_table, desk], weight: 8}

  # Exercise and play
  - {name: beside_gym_equipment, rule: clearance, item: gym, side: [left, right], min: 0.6, weight: 100}
  - {name: behind_treadmills, rule: clearance, item: treadmill, side: back, min: 2.0, weight: 100}
  - {name: table_tennis_ends, rule: clearance, item: table_tennis, side: [left, right], min: 1.5, weight: 100}
  - {name: table_tennis_sides, rule: clearance, item: table_tennis, side: [front, back], min: 0.9, weight: 100}
  - {name: room_for_a_cue, rule: clearance, item: pool_table, side: [front, left, back, right], min: 1.47, weight: 100}
