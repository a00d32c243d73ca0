# Converted from FloorPlan330 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-1.98, -2.95], [1.53, -2.95], [1.53, -1.86], [2.95, -1.86], [2.95, 2.45], [-1.98, 2.45]]
  height: 2.60
  windows:
    - {from: [-1.88, -2.95], to: [-0.24, -2.95], sill: 0.80, height: 1.68}
furniture:
  - {id: bed, category: bed, size: [2.06, 2.41, 1.22], position: [1.02, -0.65], rotation: 0}
  - {id: dresser, category: dresser, size: [1.61, 0.59, 0.97], position: [-1.68, -0.15], rotation: 270}
  - {id: bookshelf, category: bookshelf, size: [1.12, 0.42, 2.21], position: [-1.75, -2.05], rotation: 270}
  - {id: armchair, category: armchair, size: [1, 0.98, 0.92], position: [2.39, 1.92], rotation: 181}
  - {id: side_table, category: side_table, size: [0.62, 0.37, 0.67], position: [1.58, 2.14], rotation: 180}
  - {id: nightstand, category: nightstand, size: [0.62, 0.37, 0.67], position: [2.44, -1.61], rotation: 0}
  - {id: plant, category: plant, size: [0.32, 0.31, 0.64], position: [-1.75, 0.46], rotation: 0, elevation: 0.97, support: dresser}
  - {id: table_lamp_1, category: table_lamp, size: [0.3, 0.3, 0.54], position: [1.4, 2.21], rotation: 0, elevation: 0.67, support: side_table}
  - {id: table_lamp_2, category: table_lamp, size: [0.3, 0.3, 0.54], position: [2.6, -1.71], rotation: 0, elevation: 0.67, support: nightstand}
