# Converted from FloorPlan210 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-7.08, -0.44], [0.08, -0.44], [0.08, 4.68], [-7.08, 4.68]]
  height: 2.63
  windows:
    - {from: [0.08, 1.14], to: [0.08, 3.14], sill: 1.00, height: 1.39}
    - {from: [-1.6, 4.68], to: [-0.7, 4.68], sill: 0.83, height: 1.75}
furniture:
  - {id: sofa, category: sofa, size: [2.7, 1.07, 0.79], position: [-2.52, 0.27], rotation: 0}
  - {id: sideboard, category: sideboard, size: [0.98, 0.47, 0.96], position: [-0.25, 4.03], rotation: 90}
  - {id: tv_stand, category: tv_stand, size: [1.19, 0.59, 1.09], position: [-2.56, 4.24], rotation: 180}
  - {id: armchair, category: armchair, size: [1.1, 0.94, 0.72], position: [-4.38, 1.4], rotation: 270}
  - {id: side_table_1, category: side_table, size: [0.38, 0.38, 0.39], position: [-0.25, 2.1], rotation: 0}
  - {id: side_table_2, category: side_table, size: [0.51, 0.5, 0.41], position: [-4.3, 0.41], rotation: 0}
  - {id: side_table_3, category: side_table, size: [0.51, 0.5, 0.41], position: [-6.72, -0.01], rotation: 33}
  - {id: chair, category: chair, size: [0.63, 0.49, 0.83], position: [-6.02, 0.09], rotation: 22}
  - {id: ottoman, category: ottoman, size: [0.83, 0.85, 0.44], position: [-1.77, 1.82], rotation: 0}
  - {id: floor_lamp, category: floor_lamp, size: [0.54, 0.66, 1.9], position: [-0.3, -0.11], rotation: 0}
  - {id: plant, category: plant, size: [0.41, 0.33, 0.5], position: [-0.28, 2.09], rotation: 0, elevation: 0.40, support: side_table_1}
  - {id: tv, category: tv, size: [1.24, 0.25, 0.82], position: [-2.55, 4.34], rotation: 180, elevation: 1.09, support: tv_stand}
  - {id: table_lamp, category: table_lamp, size: [0.33, 0.37, 0.52], position: [-6.77, -0.03], rotation: 0, elevation: 0.41, support: side_table_3}
