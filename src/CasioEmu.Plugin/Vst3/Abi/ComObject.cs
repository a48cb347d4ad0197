using System.Runtime.InteropServices;

namespace CasioEmu.Plugin.Vst3.Abi;

/// <summary>An object as VST3 sees one: counted, and with a pointer of its own for each interface.</summary>
internal abstract unsafe class ComObject
{
    private readonly ComInterface[] interfaces;
    private readonly Face* faces;
    private int references = 1;

    /// <summary>Its maker holds the first reference.</summary>
    protected ComObject(params ComInterface[] interfaces)
    {
        this.interfaces = interfaces;
        faces = (Face*)NativeMemory.Alloc((nuint)interfaces.Length, (nuint)sizeof(Face));
        var owner = new GCHandle<ComObject>(this);
        for (int i = 0; i < interfaces.Length; i++)
        {
            faces[i] = new Face { Methods = interfaces[i].Methods, Owner = owner };
        }
    }

    /// <summary>Its first interface, with no reference added.</summary>
    public void* Pointer => faces;

    /// <summary>The object whose method the host has called.</summary>
    public static T Behind<T>(void* self)
        where T : ComObject => (T)((Face*)self)->Owner.Target;

    /// <summary>A table of methods that lasts as long as the process, with FUnknown's ahead of those given.</summary>
    public static ComInterface Define(Tuid[] ids, params void*[] methods)
    {
        var table = (void**)NativeMemory.Alloc((nuint)(3 + methods.Length), (nuint)sizeof(void*));
        table[0] = (delegate* unmanaged<void*, Tuid*, void**, int>)&QueryInterface;
        table[1] = (delegate* unmanaged<void*, int>)&AddRef;
        table[2] = (delegate* unmanaged<void*, int>)&Release;
        for (int i = 0; i < methods.Length; i++)
        {
            table[3 + i] = methods[i];
        }

        return new ComInterface(ids, table);
    }

    public int Query(Tuid* id, void** result)
    {
        if (id == null || result == null)
        {
            return TResult.InvalidArgument;
        }

        for (int i = 0; i < interfaces.Length; i++)
        {
            if (*id == Tuid.Unknown || interfaces[i].Answers(*id))
            {
                Interlocked.Increment(ref references);
                *result = faces + i;
                return TResult.Ok;
            }
        }

        *result = null;
        return TResult.NoInterface;
    }

    /// <returns>The references that are left.</returns>
    public int Drop()
    {
        int left = Interlocked.Decrement(ref references);
        if (left == 0)
        {
            faces->Owner.Dispose();
            NativeMemory.Free(faces);
            Close();
        }

        return left;
    }

    /// <summary>Called when the last reference has gone.</summary>
    protected virtual void Close()
    {
    }

    [UnmanagedCallersOnly]
    private static int QueryInterface(void* self, Tuid* id, void** result)
    {
        try { return Behind<ComObject>(self).Query(id, result); }
        catch (Exception error) { return TResult.Of(error); }
    }

    [UnmanagedCallersOnly]
    private static int AddRef(void* self)
    {
        try { return Interlocked.Increment(ref Behind<ComObject>(self).references); }
        catch (Exception) { return 0; }
    }

    [UnmanagedCallersOnly]
    private static int Release(void* self)
    {
        try { return Behind<ComObject>(self).Drop(); }
        catch (Exception) { return 0; }
    }

    private struct Face
    {
        public void** Methods;
        public GCHandle<ComObject> Owner;
    }
}

/// <param name="ids">The interface, and those that it extends.</param>
/// <param name="methods">In the order in which the SDK declares them.</param>
internal sealed unsafe class ComInterface(Tuid[] ids, void** methods)
{
    public void** Methods => methods;

    public bool Answers(Tuid id)
    {
        foreach (Tuid own in ids)
        {
            if (own == id)
            {
                return true;
            }
        }

        return false;
    }
}
