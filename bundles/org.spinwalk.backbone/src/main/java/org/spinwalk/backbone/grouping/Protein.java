package org.spinwalk.backbone.grouping;

import org.spinwalk.backbone.typing.Background;
import org.spinwalk.backbone.typing.Referencing;
import org.spinwalk.backbone.typing.SideChainAmides;

/** What grouping knows of the protein: its composition and length, not the order of its residues. */
public record Protein(Background background, SideChainAmides sideChains, Referencing referencing, int residues) {}
