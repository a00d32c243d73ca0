# Converted from FloorPlan224 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-3.5, -2.76], [3.52, -2.76], [3.52, 2.85], [-3.5, 2.85]]
  height: 2.60
  windows:
    - {from: [-3.5, -2.08], to: [-3.5, -1.02], sill: 0.26, height: 1.93}
    - {from: [-3.48, -2.76], to: [-2.42, -2.76], sill: 0.26, height: 1.93}
    - {from: [-0.71, -2.76], to: [0.35, -2.76], sill: 0.26, height: 1.93}
    - {from: [0.73, -2.76], to: [1.57, -2.76], sill: 0.38, height: 1.61}
    - {from: [2.5, -2.76], to: [3.33, -2.76], sill: 0.38, height: 1.61}
    - {from: [1.61, -2.76], to: [2.44, -2.76], sill: 0.38, height: 1.61}
furniture:
  - {id: sofa, category: sofa, size: [2.07, 0.79, 1.05], position: [-2.96, 1.39], rotation: 270}
  - {id: tv_stand, category: tv_stand, size: [1.91, 0.72, 0.89], position: [-0.05, 1.68], rotation: 90}
  - {id: armchair, category: armchair, size: [0.75, 0.73, 0.69], position: [-2.85, -2.02], rotation: 330}
  - {id: side_table_1, category: side_table, size: [0.53, 0.31, 0.56], position: [3.17, 0.37], rotation: 90}
  - {id: side_table_2, category: side_table, size: [0.53, 0.31, 0.56], position: [3.17, 1.4], rotation: 90}
  - {id: side_table_3, category: side_table, size: [0.53, 0.31, 0.56], position: [3.17, -0.57], rotation: 90}
  - {id: side_table_4, category: side_table, size: [0.44, 0.41, 0.52], position: [-0.17, -2.33], rotation: 0}
  - {id: side_table_5, category: side_table, size: [0.53, 0.31, 0.56], position: [-3.31, -0.49], rotation: 270}
  - {id: chair_1, category: chair, size: [0.47, 0.51, 0.97], position: [1.05, -2.2], rotation: 330}
  - {id: chair_2, category: chair, size: [0.46, 0.62, 0.81], position: [1.63, 2.21], rotation: 198}
  - {id: chair_3, category: chair, size: [0.47, 0.51, 0.97], position: [2.04, -2.24], rotation: 10}
  - {id: floor_lamp, category: floor_lamp, size: [0.57, 0.61, 1.99], position: [3.1, -2.34], rotation: 225}
  - {id: tv, category: tv, size: [0.97, 0.25, 0.82], position: [0.07, 1.7], rotation: 90, elevation: 0.92, support: tv_stand}
  - {id: table_lamp, category: table_lamp, size: [0.22, 0.22, 0.41], position: [3.14, 1.46], rotation: 90, elevation: 0.59, support: side_table_2}
