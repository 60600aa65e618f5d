package org.spinwalk.partition;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Constraints joined by "and" and "or". It gives the peaks of every part that holds, or empty when it does not. */
@FunctionalInterface
interface Rule {
    Optional<Set<Spectra.Found>> test(Merge merge);

    static Rule of(String constraint) {
        return merge -> merge.evidence(constraint).map(LinkedHashSet::new);
    }

    default Rule and(Rule other) {
        return merge -> test(merge).flatMap(first -> other.test(merge).map(second -> union(first, second)));
    }

    default Rule or(Rule other) {
        return merge -> Stream.of(test(merge), other.test(merge))
                .flatMap(Optional::stream)
                .reduce(Rule::union);
    }

    private static Set<Spectra.Found> union(Set<Spectra.Found> one, Set<Spectra.Found> other) {
        return Stream.concat(one.stream(), other.stream()).collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
