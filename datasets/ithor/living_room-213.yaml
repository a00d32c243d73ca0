# Converted from FloorPlan213 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[7.48, -1.45], [14.84, -1.45], [14.84, 3.77], [7.48, 3.77]]
  height: 2.60
  windows:
    - {from: [11.33, -1.45], to: [12.65, -1.45], sill: 0.90, height: 1.54}
    - {from: [9.55, -1.45], to: [10.85, -1.45], sill: 0.90, height: 1.54}
furniture:
  - {id: sofa, category: sofa, size: [2.19, 0.83, 1.1], position: [11.45, 3.22], rotation: 180}
  - {id: tv_stand, category: tv_stand, size: [2.09, 0.78, 0.73], position: [14.34, 1.3], rotation: 90}
  - {id: coffee_table, category: coffee_table, size: [1.55, 0.75, 0.58], position: [10.82, 0.93], rotation: 0}
  - {id: armchair_1, category: armchair, size: [0.75, 0.69, 1.08], position: [8.2, -0.08], rotation: 270}
  - {id: armchair_2, category: armchair, size: [0.75, 0.69, 1.08], position: [8.2, 0.77], rotation: 270}
  - {id: armchair_3, category: armchair, size: [1.09, 0.73, 0.97], position: [9.5, 3.28], rotation: 180}
  - {id: side_table_1, category: side_table, size: [0.36, 0.36, 0.48], position: [11.38, -1.16], rotation: 270}
  - {id: side_table_2, category: side_table, size: [1.13, 0.51, 0.59], position: [12.31, -1.1], rotation: 0}
  - {id: side_table_3, category: side_table, size: [0.25, 0.25, 0.53], position: [14.33, 0.07], rotation: 0}
  - {id: side_table_4, category: side_table, size: [0.25, 0.25, 0.53], position: [14.33, 2.59], rotation: 0}
  - {id: side_table_5, category: side_table, size: [0.5, 0.31, 0.51], position: [14.61, -0.77], rotation: 90}
  - {id: chair, category: chair, size: [0.47, 0.51, 0.97], position: [8.15, 1.49], rotation: 270}
  - {id: floor_lamp, category: floor_lamp, size: [0.57, 0.57, 2], position: [7.86, 3.39], rotation: 0}
  - {id: plant, category: plant, size: [0.34, 0.36, 0.49], position: [11.39, -1.13], rotation: 0, elevation: 0.48, support: side_table_1}
  - {id: tv, category: tv, size: [1.06, 0.37, 0.76], position: [14.53, 0.93], rotation: 90, elevation: 0.73, support: tv_stand}
