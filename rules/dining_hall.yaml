# Model-written.
version: 1
name: dining_hall
description: Many tables in rows, with straight aisles between them.
room_type: dining_hall
rules:
  - {name: tables_in_line, rule: parallel, item: dining_table, target: dining_table, weight: 2}
furniture:
  - {category: dining_table, count: [2, 80], area: 8, every: 8, size: small}
  - {category: dining_table, count: [2, 80], area: 90, every: 10}
  - {category: chair, per: dining_table, count: [2, 6]}
  - {category: sideboard, count: [0, 2], area: 25, every: 70, size: large}
  - {category: water_dispenser, area: 30}
  - {category: refrigerator, area: 60}
  - {category: plant, count: [0, 2], area: 40, every: 60}
