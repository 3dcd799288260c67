package hashmap;

import java.util.Map;

public class HashTable<K, V> {
    private class Node {
        int hash;
        Map.Entry<K, V> entry;
        Node next;
    }

    private Object[] heads = new Object[16];
    private int size;

    public V put(K key, V value) {
        V previous = remove(key);
        Node node = new Node();
        node.hash = key.hashCode();
        node.entry = Map.entry(key, value);
        link(node);
        if (++size > heads.length * 2) {
            Object[] old = heads;
            heads = new Object[old.length * 2];
            for (Object head : old) {
                for (Node moved = cast(head), next; moved != null; moved = next) {
                    next = moved.next;
                    link(moved);
                }
            }
        }
        return previous;
    }

    public V get(K key) {
        int hash = key.hashCode();
        for (Node node = cast(heads[index(hash)]); node != null; node = node.next) {
            if (node.hash == hash && key.equals(node.entry.getKey())) {
                return node.entry.getValue();
            }
        }
        return null;
    }

    public V remove(K key) {
        int at = index(key.hashCode());
        for (Node node = cast(heads[at]), before = null; node != null; before = node, node = node.next) {
            if (key.equals(node.entry.getKey())) {
                if (before == null) {
                    heads[at] = node.next;
                } else {
                    before.next = node.next;
                }
                size--;
                return node.entry.getValue();
            }
        }
        return null;
    }

    public int size() {
        return size;
    }

    private void link(Node node) {
        node.next = cast(heads[index(node.hash)]);
        heads[index(node.hash)] = node;
    }

    private int index(int hash) {
        return (hash & Integer.MAX_VALUE) % heads.length;
    }

    @SuppressWarnings("unchecked")
    private Node cast(Object node) {
        return (Node) node;
    }
}
