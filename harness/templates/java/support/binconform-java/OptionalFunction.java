package binconform;

import java.lang.reflect.*;

/** A static method that the adapter need not have. */
record OptionalFunction(Method method) {
    /** Null if the adapter has no method of this name. */
    static OptionalFunction find(Class<?> adapter, String name, Class<?>... parameters) throws NoSuchMethodException {
        for (Method named : adapter.getDeclaredMethods()) {
            if (!named.getName().equals(name)) continue;
            Method method = adapter.getDeclaredMethod(name, parameters); // the exception shows what they must be
            if (!Modifier.isStatic(method.getModifiers())) throw new NoSuchMethodException(name + " must be static");
            method.setAccessible(true);
            return new OptionalFunction(method);
        }
        return null;
    }

    Object call(Object... arguments) throws Throwable {
        try {
            return method.invoke(null, arguments);
        } catch (InvocationTargetException wrapper) {
            throw wrapper.getCause();
        }
    }
}
