# Model-written.
version: 1
name: dining_hall
description: Many tables in rows, with straight aisles between them.
room_type: dining_hall
rules:
  - {name: tables_in_line, rule: parallel, item: dining_table, target: dining_table, weight: 2}
