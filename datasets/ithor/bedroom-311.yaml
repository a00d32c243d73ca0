# Converted from FloorPlan311 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-1.83, -1.95], [3.2, -1.95], [3.2, 5.95], [-1.83, 5.95]]
  height: 2.60
  windows:
    - {from: [-1.51, -1.95], to: [0.51, -1.95], sill: 0.88, height: 1.32}
furniture:
  - {id: bed, category: bed, size: [2.05, 2.43, 1.21], position: [-0.6, 2.26], rotation: 180}
  - {id: tv_stand, category: tv_stand, size: [1.07, 0.65, 0.83], position: [2.66, 0.62], rotation: 90}
  - {id: desk, category: desk, size: [1.77, 0.85, 0.8], position: [2.57, 3.05], rotation: 90}
  - {id: armchair_1, category: armchair, size: [1.03, 1.07, 0.98], position: [2.45, -0.56], rotation: 90}
  - {id: armchair_2, category: armchair, size: [1.03, 1.07, 0.98], position: [-1.3, -1.18], rotation: 270}
  - {id: side_table, category: side_table, size: [0.67, 0.67, 0.77], position: [2.57, -1.53], rotation: 0}
  - {id: chair_1, category: chair, size: [0.5, 0.63, 0.85], position: [2.19, 3.44], rotation: 240}
  - {id: chair_2, category: chair, size: [0.5, 0.63, 0.85], position: [2.22, 2.6], rotation: 285}
  - {id: chair_3, category: chair, size: [0.5, 0.63, 0.85], position: [2.59, 2.02], rotation: 0}
  - {id: tv, category: tv, size: [1.09, 0.41, 0.8], position: [2.75, 0.62], rotation: 90, elevation: 0.84, support: tv_stand}
  - {id: table_lamp_1, category: table_lamp, size: [0.28, 0.28, 0.5], position: [2.63, -1.47], rotation: 359, elevation: 0.77, support: side_table}
  - {id: table_lamp_2, category: table_lamp, size: [0.28, 0.28, 0.5], position: [2.67, 3.08], rotation: 1, elevation: 0.81, support: desk}
