# What each category of furniture is used for. Model-written; `layoutcp learn` copies it into the priors file.
# A category that is `like` another is used as that one is.
version: 1

# Categories that share an activity are used together.
activities:
  sleeping: [bed, single_bed, crib, nightstand, table_lamp]
  dressing: [wardrobe, dresser, dressing_table, mirror, bench, stool]
  reading: [armchair, bookshelf, floor_lamp, side_table, table_lamp, ottoman, wall_shelf]
  working: [desk, chair, monitor, laptop, table_lamp, bookshelf, filing_cabinet, printer, cabinet]
  watching_tv: [sofa, armchair, tv, tv_stand, coffee_table]
  relaxing: [sofa, armchair, coffee_table, side_table, ottoman, floor_lamp, rug, plant, picture]
  dining: [dining_table, chair, stool, bench, sideboard, refrigerator, water_dispenser]
  meeting: [conference_table, chair, whiteboard, tv, water_dispenser]
  teaching: [teacher_desk, desk, chair, whiteboard, bookshelf]
  music: [piano, stool]
  painting: [easel, stool, cabinet]
  exercising: [treadmill, exercise_bike, weight_bench, weight_rack, mirror, water_dispenser, bench]
  playing: [table_tennis, pool_table, bench]
  storing: [wardrobe, dresser, cabinet, sideboard, bookshelf, filing_cabinet, wall_shelf]

# Fu's two purposes. People move between places to stay, and go from them to fetch things.
stay: [bed, single_bed, crib, desk, teacher_desk, dressing_table, chair, stool, bench, sofa,
       armchair, dining_table, conference_table, piano, easel, treadmill, exercise_bike, weight_bench,
       table_tennis, pool_table]
fetch: [wardrobe, dresser, nightstand, bookshelf, cabinet, filing_cabinet, sideboard, tv_stand, wall_shelf,
        refrigerator, water_dispenser, printer, weight_rack]

# People sit or lie on these.
seats: [bed, single_bed, chair, stool, bench, sofa, armchair, exercise_bike, weight_bench]
