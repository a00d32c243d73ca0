# Converted from FloorPlan212 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-4.2, -1.2], [4.15, -1.2], [4.15, 2.47], [-1.45, 2.47], [-1.45, -0.05], [-4.2, -0.05]]
  height: 3.36
  windows:
    - {from: [-0.45, 2.47], to: [0.46, 2.47], sill: 0.83, height: 2.48}
    - {from: [1.1, 2.47], to: [2, 2.47], sill: 0.83, height: 2.48}
furniture:
  - {id: sofa, category: sofa, size: [1.96, 0.91, 0.82], position: [1.19, 1.87], rotation: 180}
  - {id: tv_stand_1, category: tv_stand, size: [0.9, 0.39, 0.79], position: [1.91, -0.77], rotation: 0}
  - {id: tv_stand_2, category: tv_stand, size: [0.9, 0.39, 0.79], position: [-0.29, -0.77], rotation: 0}
  - {id: coffee_table, category: coffee_table, size: [1.13, 0.65, 0.47], position: [1.59, 0.45], rotation: 180}
  - {id: armchair_1, category: armchair, size: [0.86, 0.89, 0.82], position: [2.65, 1.88], rotation: 180}
  - {id: armchair_2, category: armchair, size: [0.86, 0.89, 0.82], position: [-0.28, 1.89], rotation: 179}
  - {id: side_table, category: side_table, size: [0.83, 0.33, 0.87], position: [3.92, 0.86], rotation: 90}
  - {id: floor_lamp, category: floor_lamp, size: [0.57, 0.61, 1.8], position: [3.61, 2.16], rotation: 0}
  - {id: tv, category: tv, size: [1.23, 0.25, 0.79], position: [1.9, -0.82], rotation: 0, elevation: 0.79, support: tv_stand_1}
