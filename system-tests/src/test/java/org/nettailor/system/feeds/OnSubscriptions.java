package org.nettailor.system.feeds;

import org.nettailor.system.harness.Api;

/** What each group of tests has at hand. */
abstract class OnSubscriptions {
    final Subscriptions system;
    final MockDatabases mock;
    final Api api;

    OnSubscriptions(Subscriptions system) {
        this.system = system;
        this.mock = system.mock();
        this.api = system.up().api();
    }
}
