# Converted from FloorPlan207 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-2.01, -1.95], [1.98, -1.95], [1.98, 4.06], [-2.01, 4.06]]
  height: 2.60
  windows:
    - {from: [-0.59, -1.95], to: [0.19, -1.95], sill: 0.86, height: 1.28}
furniture:
  - {id: sofa, category: sofa, size: [1.96, 0.91, 0.82], position: [-1.45, 0.42], rotation: 270}
  - {id: tv_stand, category: tv_stand, size: [1.2, 0.6, 0.75], position: [1.67, 0.24], rotation: 90}
  - {id: coffee_table, category: coffee_table, size: [1.41, 0.67, 0.47], position: [-0.15, 0.42], rotation: 90}
  - {id: bookshelf, category: bookshelf, size: [0.67, 0.3, 2.2], position: [-1.79, -1.59], rotation: 268}
  - {id: armchair_1, category: armchair, size: [0.76, 0.77, 0.73], position: [0.39, 2.2], rotation: 180}
  - {id: armchair_2, category: armchair, size: [0.76, 0.77, 0.73], position: [-0.64, 2.2], rotation: 180}
  - {id: side_table, category: side_table, size: [0.73, 0.73, 0.48], position: [-1.56, 1.82], rotation: 270}
  - {id: floor_lamp, category: floor_lamp, size: [0.51, 0.51, 1.87], position: [1.23, 3.75], rotation: 0}
  - {id: plant, category: plant, size: [0.41, 0.45, 0.86], position: [-1.78, 1.94], rotation: 0, elevation: 0.48, support: side_table}
  - {id: tv, category: tv, size: [1.13, 0.32, 0.86], position: [1.77, 0.25], rotation: 90, elevation: 0.75, support: tv_stand}
