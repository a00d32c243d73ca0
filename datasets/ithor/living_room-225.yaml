# Converted from FloorPlan225 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-4.97, -0.14], [0.01, -0.14], [0.01, 5], [-4.97, 5]]
  height: 2.60
  windows:
    - {from: [-1.34, -0.14], to: [-0.7, -0.14], sill: 0.73, height: 1.31}
    - {from: [-4.25, -0.14], to: [-3.61, -0.14], sill: 0.73, height: 1.31}
furniture:
  - {id: sofa_1, category: sofa, size: [2.5, 0.8, 0.9], position: [-2.12, 4.56], rotation: 180}
  - {id: sofa_2, category: sofa, size: [2.5, 0.8, 0.9], position: [-4.57, 1.88], rotation: 270}
  - {id: tv_stand, category: tv_stand, size: [1.2, 0.6, 0.75], position: [-0.33, 2.68], rotation: 90}
  - {id: coffee_table, category: coffee_table, size: [0.91, 0.61, 0.19], position: [-1.98, 2.62], rotation: 90}
  - {id: armchair, category: armchair, size: [1.04, 0.74, 0.88], position: [-0.88, 0.57], rotation: 0}
  - {id: side_table, category: side_table, size: [0.35, 0.35, 0.5], position: [-4.61, 3.34], rotation: 270}
  - {id: chair, category: chair, size: [0.36, 0.43, 0.83], position: [-4.57, 3.87], rotation: 246}
  - {id: floor_lamp, category: floor_lamp, size: [0.53, 0.51, 2.09], position: [-4.6, 0.4], rotation: 295}
  - {id: tv, category: tv, size: [1.08, 0.07, 0.74], position: [-0.03, 2.66], rotation: 90, elevation: 0.99}
  - {id: table_lamp, category: table_lamp, size: [0.18, 0.14, 0.32], position: [-4.66, 3.32], rotation: 90, elevation: 0.51, support: side_table}
