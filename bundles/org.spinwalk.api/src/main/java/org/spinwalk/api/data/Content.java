package org.spinwalk.api.data;

/** What a file holds. Later releases may add kinds. */
public sealed interface Content
        permits Sequence, PeakList, SpinSystemTable, StructurePrediction, ShiftList, TopologyList, ContentSet {}
