package org.spinwalk.api.data;

import java.util.List;

/** Service: experiments that peak lists may come from. Register one to add experiments. */
public interface ExperimentCatalogue {
    List<Experiment> experiments();
}
