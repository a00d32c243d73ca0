# Converted from FloorPlan229 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-6, -0.06], [0.28, -0.06], [0.28, 4.97], [-6, 4.97]]
  height: 2.74
  windows:
    - {from: [0.28, 1.98], to: [0.28, 2.88], sill: 2.09, height: 0.59}
    - {from: [0.28, 3.1], to: [0.28, 3.9], sill: 0.70, height: 1.99}
    - {from: [0.28, 0.98], to: [0.28, 1.78], sill: 0.70, height: 1.99}
furniture:
  - {id: sofa, category: sofa, size: [2.82, 1.12, 1.01], position: [-3.13, 0.6], rotation: 0}
  - {id: tv_stand, category: tv_stand, size: [1.2, 0.4, 0.7], position: [-5.7, 2.4], rotation: 270}
  - {id: desk, category: desk, size: [1.14, 0.53, 0.75], position: [-0.31, 0.62], rotation: 90}
  - {id: coffee_table, category: coffee_table, size: [1.17, 0.75, 0.39], position: [-3.04, 2.34], rotation: 0}
  - {id: armchair, category: armchair, size: [0.75, 0.69, 1.08], position: [-1.31, 3.67], rotation: 151}
  - {id: side_table_1, category: side_table, size: [0.53, 0.58, 0.75], position: [-0.31, 1.52], rotation: 0}
  - {id: side_table_2, category: side_table, size: [0.71, 0.7, 0.7], position: [-5.57, 0.29], rotation: 0}
  - {id: chair_1, category: chair, size: [0.52, 0.59, 0.84], position: [-0.67, 0.52], rotation: 288}
  - {id: chair_2, category: chair, size: [0.52, 0.59, 0.84], position: [-2.16, 3.88], rotation: 168}
  - {id: chair_3, category: chair, size: [0.52, 0.59, 0.84], position: [-4.01, 3.9], rotation: 203}
  - {id: floor_lamp, category: floor_lamp, size: [0.66, 0.59, 1.84], position: [-0.16, 4.53], rotation: 315}
  - {id: plant, category: plant, size: [0.43, 0.41, 1.02], position: [-5.54, 0.3], rotation: 0, elevation: 0.72, support: side_table_2}
  - {id: tv, category: tv, size: [1, 0.48, 0.84], position: [-5.76, 2.4], rotation: 270, elevation: 0.72, support: tv_stand}
