package abstractfactory.engine;

/** Makes the locks and keys of one theme. A key opens a lock from the same smithy that has the same code. */
public interface Smithy {
    Lock newLock(int code);

    Key newKey(int code);
}
