package org.taud.service.folder;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A cache that loads a value when it is first requested, and keeps it until {@link #keepOnly} omits its key. */
final class LoadingCache<K, V> {
    private final Function<K, V> loader;
    private final Map<K, V> loaded = new HashMap<>();

    LoadingCache(Function<K, V> loader) {
        this.loader = loader;
    }

    V get(K key) {
        return loaded.computeIfAbsent(key, loader);
    }

    void keepOnly(List<K> keys) {
        loaded.keySet().retainAll(keys);
    }
}
