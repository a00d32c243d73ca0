# Converted from FloorPlan222 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-1.46, -2.41], [3.49, -2.41], [3.49, 1.95], [-1.46, 1.95]]
  height: 2.60
  windows:
    - {from: [-0.45, -2.41], to: [1.65, -2.41], sill: 0.85, height: 1.30}
furniture:
  - {id: sofa_1, category: sofa, size: [2.02, 0.91, 0.89], position: [2.87, 0.25], rotation: 90}
  - {id: sofa_2, category: sofa, size: [2.02, 0.93, 0.91], position: [-1, -0.21], rotation: 270}
  - {id: tv_stand, category: tv_stand, size: [1.24, 0.52, 0.4], position: [0.84, 1.6], rotation: 180}
  - {id: coffee_table, category: coffee_table, size: [0.79, 0.47, 0.35], position: [0.23, -0.16], rotation: 90}
  - {id: armchair, category: armchair, size: [1.14, 0.98, 0.95], position: [0.23, -1.73], rotation: 0}
  - {id: side_table_1, category: side_table, size: [0.61, 0.34, 0.87], position: [2, 1.75], rotation: 180}
  - {id: side_table_2, category: side_table, size: [0.58, 0.59, 0.6], position: [2.95, 1.57], rotation: 180}
  - {id: side_table_3, category: side_table, size: [0.58, 0.59, 0.6], position: [-0.69, -1.6], rotation: 0}
  - {id: floor_lamp, category: floor_lamp, size: [0.52, 0.52, 1.88], position: [-1.16, 1.04], rotation: 0}
  - {id: tv, category: tv, size: [1.15, 0.23, 0.8], position: [0.86, 1.72], rotation: 180, elevation: 0.40, support: tv_stand}
