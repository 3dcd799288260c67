package busywait;

import java.io.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;
import java.util.function.*;

public final class PrintQueue {
    private static final class Node {
        String job;
        Node next;
    }

    private final Lock lock = new ReentrantLock(true);
    private final Condition some = lock.newCondition();
    private Node head = new Node();
    private Node tail = head;

    public void add(String job) {
        Node n = new Node();
        n.job = Objects.requireNonNull(job);
        lock.lock();
        try {
            tail.next = n;
            tail = n;
            some.signal();
        } finally {
            lock.unlock();
        }
    }

    public String next() throws InterruptedException {
        lock.lockInterruptibly();
        try {
            while (empty()) some.await();
            head = head.next;
            return head.job;
        } finally {
            lock.unlock();
        }
    }

    private boolean empty() {
        return head.next == null;
    }
}
