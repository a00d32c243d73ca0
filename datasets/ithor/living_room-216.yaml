# Converted from FloorPlan216 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-4.92, -1.95], [-3.7, -1.95], [-3.7, -3.2], [-2.8, -3.2], [-2.8, -1.95], [1.95, -1.95], [1.95, 1.45], [-4.92, 1.45]]
  height: 2.60
  windows:
    - {from: [0.63, 1.45], to: [1.38, 1.45], sill: 0.87, height: 1.25}
    - {from: [-2.37, 1.45], to: [-1.62, 1.45], sill: 0.87, height: 1.25}
furniture:
  - {id: sofa, category: sofa, size: [2.4, 1.08, 1.06], position: [0.05, -1.39], rotation: 0}
  - {id: dining_table, category: dining_table, size: [1, 0.99, 1.06], position: [-3.94, 0.26], rotation: 0}
  - {id: armchair, category: armchair, size: [1.24, 1.04, 1.01], position: [-1.83, -1.36], rotation: 0}
  - {id: side_table_1, category: side_table, size: [1.21, 0.6, 0.65], position: [1.1, 1.12], rotation: 180}
  - {id: side_table_2, category: side_table, size: [0.68, 0.6, 0.65], position: [1.58, -1.49], rotation: 0}
  - {id: side_table_3, category: side_table, size: [1.83, 0.38, 0.89], position: [-0.59, 1.23], rotation: 180}
  - {id: chair_1, category: chair, size: [0.45, 0.54, 1.04], position: [-3.82, -0.22], rotation: 20}
  - {id: chair_2, category: chair, size: [0.45, 0.54, 1.04], position: [-4.4, 0.27], rotation: 275}
  - {id: floor_lamp, category: floor_lamp, size: [0.54, 0.52, 1.88], position: [-4.56, -1.58], rotation: 345}
  - {id: plant, category: plant, size: [0.46, 0.42, 1.09], position: [1.54, 1.16], rotation: 0, elevation: 0.65, support: side_table_1}
  - {id: tv, category: tv, size: [1.08, 0.15, 0.63], position: [-0.55, 1.37], rotation: 180, elevation: 1.20}
  - {id: table_lamp, category: table_lamp, size: [0.26, 0.19, 0.46], position: [1.66, -1.61], rotation: 0, elevation: 0.65, support: side_table_2}
