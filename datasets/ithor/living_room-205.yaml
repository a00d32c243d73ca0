# Converted from FloorPlan205 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-4.95, 0], [0.01, 0], [0.01, 6.99], [-4.95, 6.99]]
  height: 2.60
  windows:
    - {from: [0.01, 0.78], to: [0.01, 2.72], sill: 0.45, height: 1.68}
furniture:
  - {id: sofa, category: sofa, size: [2.48, 0.93, 0.91], position: [-4.44, 5.06], rotation: 270}
  - {id: tv_stand, category: tv_stand, size: [1.2, 0.38, 0.7], position: [-3.2, 6.79], rotation: 180}
  - {id: dining_table, category: dining_table, size: [1.12, 1.12, 0.74], position: [-1.59, 1.27], rotation: 90}
  - {id: armchair_1, category: armchair, size: [1.15, 0.87, 0.86], position: [-2.45, 3.49], rotation: 0}
  - {id: armchair_2, category: armchair, size: [0.75, 0.69, 1.08], position: [-3.55, 3.55], rotation: 0}
  - {id: side_table_1, category: side_table, size: [1.14, 0.54, 0.61], position: [-0.28, 3.52], rotation: 90}
  - {id: side_table_2, category: side_table, size: [0.55, 0.57, 0.85], position: [-2.07, 6.7], rotation: 180}
  - {id: side_table_3, category: side_table, size: [0.32, 0.32, 0.48], position: [-4.19, 3.59], rotation: 0}
  - {id: chair_1, category: chair, size: [0.47, 0.51, 0.97], position: [-1.07, 1.3], rotation: 95}
  - {id: chair_2, category: chair, size: [0.47, 0.51, 0.97], position: [-1.55, 1.79], rotation: 165}
  - {id: chair_3, category: chair, size: [0.47, 0.51, 0.97], position: [-1.62, 0.77], rotation: 350}
  - {id: chair_4, category: chair, size: [0.47, 0.51, 0.97], position: [-2.16, 1.28], rotation: 270}
  - {id: ottoman, category: ottoman, size: [0.77, 0.46, 0.48], position: [-2.37, 4.48], rotation: 0}
  - {id: floor_lamp, category: floor_lamp, size: [0.4, 0.4, 1.85], position: [-4.72, 3.69], rotation: 0}
  - {id: plant, category: plant, size: [0.22, 0.32, 0.47], position: [-0.19, 3.98], rotation: 0, elevation: 0.61, support: side_table_1}
  - {id: tv, category: tv, size: [1.14, 0.32, 0.81], position: [-3.19, 6.79], rotation: 180, elevation: 0.70, support: tv_stand}
  - {id: table_lamp, category: table_lamp, size: [0.32, 0.37, 0.54], position: [-0.26, 3.31], rotation: 0, elevation: 0.61, support: side_table_1}
