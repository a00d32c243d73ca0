"""Changes to a spec's text, and to the layout that goes with it. Each kind is a request body that can apply itself."""

from typing import Annotated

from pydantic import Field

from layoutcp.studio.edits import furniture, room, rules

AnyEdit = Annotated[
    room.SetOutline
    | room.AddOpening
    | room.ChangeOpening
    | room.SetArea
    | room.RemoveFixture
    | furniture.AddFurniture
    | furniture.ChangeLine
    | furniture.ReplacePiece
    | furniture.RemovePiece
    | furniture.PinPiece
    | furniture.UnpinPiece
    | furniture.SwapPieces
    | rules.AddRule
    | rules.RemoveRule
    | rules.WeighRule
    | rules.Set
    | rules.TakeWayOut,
    Field(discriminator="action"),
]
