# The shipped catalogue, model-written. Sizes are common trade figures: [width, depth, height] in metres.
# docs/catalog.md describes the format.
version: 1
categories:
  bed:
    names: [double bed, queen bed, queen size bed]
    tags: [sleeping]
    sizes: {small: [1.45, 2.0, 0.9], usual: [1.65, 2.1, 1.0], large: [2.0, 2.2, 1.2]}
    use: [left, right]
    accessories:
      - &nightstands
        category: nightstand
        spots:
          - {side: left, align: back, gap: 0.02}
          - {side: right, align: back, gap: 0.02}
      - category: ottoman
        rank: 1
        spots: [{side: front, gap: 0.02}]
      - category: bench
        spots: [{side: front, gap: 0.02}]
      - &bedside_rug
        category: rug
        most: 1
        rank: 1
        spots:
          - {side: under, align: front, shift: [0, 0.35]}
          - {side: under, align: front, cost: 2}
          - {side: under, align: [front, left], shift: [0, 0.2], cost: 12}
          - {side: under, align: [front, right], shift: [0, 0.2], cost: 12}
  king_bed:
    names: [king size bed]
    like: bed
    sizes: {usual: [2.0, 2.2, 1.2]}
  single_bed:
    names: [twin bed, child bed, kids bed, daybed]
    tags: [sleeping]
    sizes: {small: [0.85, 1.95, 0.7], usual: [0.95, 2.05, 0.85], large: [1.25, 2.1, 1.0]}
    use: [left, right]
    accessories: [*nightstands, *bedside_rug]
  crib:
    names: [cot, baby bed]
    tags: [low_wall_piece]
    sizes: {usual: [1.3, 0.7, 0.95]}
    use: [front]
  nightstand:
    names: [bedside table, night stand, night table, bedside cabinet]
    tags: [surface]
    sizes: {small: [0.35, 0.3, 0.45], usual: [0.45, 0.4, 0.55], large: [0.6, 0.45, 0.65]}
    accessories:
      - {category: table_lamp, spots: [{side: top}]}
  wardrobe:
    names: [closet, armoire]
    tags: [storage, modular]
    sizes: {small: [0.8, 0.52, 1.8], usual: [1.2, 0.6, 2.0], large: [2.0, 0.65, 2.35]}
    use: [front]
  dresser:
    names: [chest of drawers, drawers, chest, commode, bureau]
    tags: [storage, surface]
    sizes: {small: [0.7, 0.4, 0.75], usual: [1.2, 0.48, 0.8], large: [1.6, 0.5, 0.95]}
    use: [front]
    accessories: &on_a_cabinet
      - {category: tv, rank: 2, spots: [{side: top}]}
      - category: table_lamp
        rank: 3
        most: 1
        spots: [{side: top, align: left, shift: [0.05, 0]}, {side: top, align: right, shift: [-0.05, 0]}]
  dressing_table:
    names: [vanity, vanity table, makeup table]
    tags: [low_wall_piece, surface, table]
    sizes: {small: [0.8, 0.4, 0.75], usual: [1.0, 0.45, 0.76], large: [1.3, 0.5, 0.78]}
    accessories:
      - {category: stool, spots: [{side: front, gap: 0.03, turn: 180}]}
      - {category: chair, rank: 2, spots: [{side: front, gap: 0.03, turn: 180}]}
  desk:
    names: [writing desk, office desk, computer desk, work desk, workstation, study table, student desk, school desk]
    tags: [surface, table]
    sizes: {small: [1.0, 0.5, 0.74], usual: [1.4, 0.7, 0.74], large: [1.8, 0.8, 0.75]}
    accessories: &at_a_desk
      - {category: chair, spots: [{side: front, gap: 0.03, turn: 180}]}
      - {category: stool, rank: 1, spots: [{side: front, gap: 0.03, turn: 180}]}
      - {category: monitor, pitch: 0.6, spots: [{side: top, align: back, shift: [0, 0.05]}]}
      - category: laptop
        most: 1
        spots:
          - {side: top, align: front, shift: [0, -0.05]}
          - {side: top, align: [front, left], shift: [0.05, -0.05], cost: 2}
      - category: table_lamp
        rank: 2
        most: 1
        spots:
          - {side: top, align: [back, left], shift: [0.03, 0.03]}
          - {side: top, align: [back, right], shift: [-0.03, 0.03]}
  l_desk:
    names: [corner desk, l shaped desk]
    like: desk
    shape: l_left
    arm: 0.65
    sizes: {small: [1.4, 1.2, 0.74], usual: [1.6, 1.4, 0.74], large: [2.0, 1.8, 0.75]}
  teacher_desk:
    names: [teachers desk, "teacher's desk"]
    tags: [surface, table]
    sizes: {usual: [1.4, 0.7, 0.75]}
    accessories: *at_a_desk
  chair:
    names: [dining chair, office chair, desk chair, task chair, kitchen chair]
    tags: [seat]
    sizes: {small: [0.4, 0.45, 0.78], usual: [0.45, 0.52, 0.85], large: [0.65, 0.65, 1.1]}
    use: [front, left, back, right]
  stool:
    names: [bar stool, piano stool]
    tags: [seat]
    sizes: {usual: [0.38, 0.38, 0.48], large: [0.42, 0.42, 0.75]}
    use: [front, left, back, right]
    symmetry: 4
  bench:
    tags: [seat, accent]
    sizes: {small: [0.9, 0.35, 0.45], usual: [1.2, 0.4, 0.45], large: [1.8, 0.42, 0.45]}
    use: [front, back]
  sofa:
    names: [couch, settee]
    tags: [seat, lounge]
    sizes: {small: [1.5, 0.85, 0.8], usual: [2.1, 0.9, 0.85], large: [2.6, 1.0, 0.9]}
    use: [front]
    accessories:
      - category: coffee_table
        most: 1
        spots: [{side: front, gap: 0.42}]
      - category: armchair
        most: 2
        spots:
          - {side: left, align: ahead, gap: 0.1, shift: [0, 0.32], turn: 270}
          - {side: right, align: ahead, gap: 0.1, shift: [0, 0.32], turn: 90}
          - {side: left, align: ahead, gap: -0.1, shift: [0, 0.62], turn: 270, cost: 4}
          - {side: right, align: ahead, gap: -0.1, shift: [0, 0.62], turn: 90, cost: 4}
          - {side: left, align: back, gap: 0.04, cost: 24}
          - {side: right, align: back, gap: 0.04, cost: 24}
      - category: side_table
        spots: &sofa_ends
          - {side: left, align: back, gap: 0.03}
          - {side: right, align: back, gap: 0.03}
      - category: floor_lamp
        most: 1
        spots: *sofa_ends
      - category: rug
        most: 1
        spots:
          - {side: front, gap: -0.15}
          - {side: front, gap: -0.5, cost: 2}
          - {side: under, align: back, cost: 6}
  loveseat:
    names: [love seat, two seater sofa]
    like: sofa
    sizes: {usual: [1.5, 0.85, 0.8]}
  corner_sofa:
    names: [sectional, sectional sofa, l shaped sofa, l sofa]
    like: sofa
    shape: l_left
    arm: 0.9
    sizes: {small: [2.2, 1.5, 0.85], usual: [2.6, 1.9, 0.85], large: [3.0, 2.4, 0.9]}
  armchair:
    names: [arm chair, easy chair, lounge chair, recliner, reading chair, accent chair]
    tags: [seat, lounge]
    sizes: {small: [0.65, 0.7, 0.75], usual: [0.8, 0.85, 0.85], large: [1.0, 1.0, 1.05]}
    use: [front]
    accessories:
      - {category: side_table, rank: 1, most: 1, spots: *sofa_ends}
      - {category: floor_lamp, rank: 1, most: 1, spots: *sofa_ends}
  ottoman:
    names: [footstool, pouf, pouffe]
    tags: [accent]
    sizes: {small: [0.4, 0.4, 0.4], usual: [0.6, 0.45, 0.42], large: [0.9, 0.6, 0.45]}
    symmetry: 4
  coffee_table:
    names: [tea table, cocktail table]
    tags: [surface]
    sizes: {small: [0.8, 0.45, 0.38], usual: [1.1, 0.6, 0.42], large: [1.4, 0.75, 0.46]}
    symmetry: 4
  side_table:
    names: [end table, lamp table, occasional table]
    tags: [surface, accent]
    sizes: {small: [0.35, 0.35, 0.45], usual: [0.45, 0.45, 0.55], large: [0.6, 0.6, 0.6]}
    symmetry: 4
    accessories:
      - {category: table_lamp, rank: 1, spots: [{side: top}]}
  tv_stand:
    names: [tv unit, tv cabinet, tv bench, media unit, media console, television stand]
    tags: [storage, surface]
    sizes: {small: [1.0, 0.35, 0.4], usual: [1.5, 0.4, 0.5], large: [2.0, 0.45, 0.6]}
    use: [front]
    accessories:
      - {category: tv, spots: [{side: top}]}
  tv:
    names: [television, telly]
    tags: [screen, hangable]
    sizes: {small: [0.97, 0.2, 0.62], usual: [1.23, 0.25, 0.78], large: [1.68, 0.35, 1.03]}
    mount: top
  bookshelf:
    names: [bookcase, book shelf, shelving unit, shelves, shelving]
    tags: [storage, modular]
    sizes: {small: [0.6, 0.28, 1.05], usual: [0.8, 0.3, 2.0], large: [1.6, 0.4, 2.2]}
    use: [front]
  cabinet:
    names: [cupboard, storage cabinet, locker, shoe cabinet, display cabinet]
    tags: [storage, surface, modular]
    sizes: {small: [0.6, 0.35, 0.8], usual: [0.9, 0.45, 1.1], large: [1.2, 0.5, 1.9]}
    use: [front]
  filing_cabinet:
    names: [file cabinet, filing drawers]
    tags: [storage, surface, modular]
    sizes: {small: [0.42, 0.5, 0.65], usual: [0.47, 0.62, 1.0], large: [0.9, 0.5, 1.3]}
    use: [front]
  dining_table:
    names: [table, kitchen table, dinner table]
    tags: [surface, table, shared_table]
    sizes: {small: [1.2, 0.75, 0.75], usual: [1.8, 0.9, 0.75], large: [2.4, 1.0, 0.75]}
    symmetry: 4
    accessories:
      - category: chair
        rank: 1
        pitch: 0.58
        spots: &round_a_table
          - {side: front, gap: 0.03, turn: 180}
          - {side: back, gap: 0.03}
          - {side: left, gap: 0.03, turn: 270, cost: 2}
          - {side: right, gap: 0.03, turn: 90, cost: 2}
      - {category: stool, rank: 2, pitch: 0.58, spots: *round_a_table}
      - {category: rug, rank: 2, spots: [{side: under}]}
  round_table:
    names: [round dining table, circular table, round meeting table]
    like: dining_table
    shape: round
    sizes: {small: [0.8, 0.8, 0.75], usual: [1.1, 1.1, 0.75], large: [1.5, 1.5, 0.75]}
  conference_table:
    names: [meeting table, boardroom table]
    tags: [surface, table, shared_table]
    sizes: {small: [1.8, 1.0, 0.74], usual: [3.0, 1.2, 0.74], large: [4.8, 1.4, 0.74]}
    symmetry: 4
    accessories:
      - {category: chair, rank: 1, pitch: 0.7, spots: *round_a_table}
  sideboard:
    names: [buffet, credenza, console table, console]
    tags: [storage, surface]
    sizes: {small: [1.1, 0.4, 0.75], usual: [1.6, 0.45, 0.8], large: [2.1, 0.5, 0.9]}
    use: [front]
    accessories: *on_a_cabinet
  piano:
    names: [upright piano, digital piano]
    tags: [instrument]
    sizes: {small: [1.36, 0.42, 0.82], usual: [1.52, 0.6, 1.21], large: [1.5, 1.85, 1.02]}
    use: [front]
    accessories:
      - {category: stool, spots: [{side: front, gap: 0.15, turn: 180}]}
  easel:
    sizes: {small: [0.55, 0.55, 1.3], usual: [0.65, 0.75, 1.7], large: [0.8, 0.85, 2.2]}
    use: [front]
  refrigerator:
    names: [fridge, freezer, fridge freezer]
    tags: [appliance]
    sizes: {small: [0.55, 0.58, 0.85], usual: [0.6, 0.66, 1.85], large: [0.91, 0.75, 1.8]}
    use: [front]
  water_dispenser:
    names: [water cooler, drinking fountain]
    tags: [appliance]
    sizes: {small: [0.28, 0.3, 0.95], usual: [0.32, 0.35, 1.1], large: [0.38, 0.42, 1.45]}
    use: [front]
  printer:
    names: [copier, photocopier]
    tags: [appliance]
    sizes: {usual: [0.6, 0.6, 1.1]}
    use: [front]
  treadmill:
    names: [running machine]
    tags: [gym]
    sizes: {small: [0.7, 1.5, 1.2], usual: [0.85, 1.85, 1.4], large: [0.95, 2.15, 1.6]}
    use: [back, left, right]
  exercise_bike:
    names: [stationary bike, spin bike, gym equipment, fitness equipment]
    tags: [gym]
    sizes: {small: [0.5, 0.9, 1.15], usual: [0.55, 1.2, 1.3], large: [0.7, 1.65, 1.4]}
    use: [left, right]
  weight_bench:
    names: [bench press, gym bench, workout bench]
    tags: [gym]
    sizes: {small: [0.45, 1.1, 0.45], usual: [0.6, 1.35, 0.48], large: [2.2, 1.7, 1.3]}
    use: [left, right]
  weight_rack:
    names: [dumbbell rack]
    tags: [storage]
    sizes: {usual: [1.2, 0.5, 0.9]}
    use: [front]
  table_tennis:
    names: [table tennis table, ping pong table, ping pong]
    tags: [play]
    sizes: {small: [1.8, 0.9, 0.91], usual: [2.74, 1.525, 0.91]}
    use: [left, right]
    symmetry: 2
  pool_table:
    names: [billiard table, billiards table, snooker table, play equipment]
    tags: [play]
    sizes: {small: [2.28, 1.29, 0.8], usual: [2.54, 1.42, 0.8], large: [2.84, 1.57, 0.8]}
    use: [front, left, back, right]
    symmetry: 2
  floor_lamp:
    names: [standing lamp, standard lamp]
    tags: [accent, light]
    sizes: {small: [0.25, 0.25, 1.4], usual: [0.4, 0.4, 1.6], large: [0.55, 0.55, 1.85]}
    symmetry: 4
  table_lamp:
    names: [lamp, desk lamp, bedside lamp]
    tags: [light]
    sizes: {small: [0.16, 0.16, 0.3], usual: [0.24, 0.24, 0.45], large: [0.34, 0.34, 0.6]}
    mount: top
    symmetry: 4
  monitor:
    names: [computer, computer monitor, display]
    tags: [screen]
    sizes: {usual: [0.55, 0.18, 0.45], large: [0.72, 0.22, 0.52]}
    mount: top
  laptop:
    sizes: {usual: [0.34, 0.24, 0.22]}
    mount: top
  plant:
    names: [houseplant, house plant, potted plant, pot plant]
    tags: [accent]
    sizes: {small: [0.3, 0.3, 0.6], usual: [0.5, 0.5, 1.2], large: [0.8, 0.8, 1.9]}
    symmetry: 4
  rug:
    names: [carpet, area rug, mat]
    sizes: {small: [1.7, 1.2, 0.01], usual: [2.3, 1.6, 0.01], large: [3.5, 2.5, 0.02]}
    mount: rug
    symmetry: 4
  picture:
    names: [painting, poster, artwork, wall art]
    tags: [hanging]
    sizes: {small: [0.4, 0.03, 0.5], usual: [0.8, 0.03, 0.6], large: [1.3, 0.04, 0.9]}
    mount: wall
    elevation: 1.25
  mirror:
    names: [wall mirror]
    tags: [hanging]
    sizes: {usual: [0.6, 0.03, 0.9], large: [1.8, 0.03, 1.1]}
    mount: wall
    elevation: 1.0
  wall_shelf:
    names: [shelf, floating shelf]
    tags: [hanging, surface]
    sizes: {usual: [0.9, 0.22, 0.04]}
    mount: wall
    elevation: 1.45
  whiteboard:
    names: [board, blackboard, chalkboard, white board]
    tags: [hanging]
    sizes: {small: [1.2, 0.04, 0.9], usual: [2.4, 0.04, 1.2], large: [3.6, 0.04, 1.2]}
    mount: wall
    elevation: 0.9
