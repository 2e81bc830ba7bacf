namespace FluidFiles.Model;

/// <summary>
/// The identifiers of the fluids that published mixture files name. An HMX.BNC has only hashes, CoolProp's pairs have only CAS numbers
/// and blends have only names, so nothing in those files leads from one to another.
/// </summary>
internal static class KnownComponents
{
    private const string Unknown = "-";

    // The columns are the name (CoolProp's, where it has the fluid), the CAS number, REFPROP's hash, the name of REFPROP's file and the
    // refrigerant number. Each hash follows from the standard InChIKey; those of para- and orthohydrogen are from NIST's HMX.BNC of 2024.
    private const string Table = """
        1-Butene                  106-98-9     cd7a06d0  1BUTENE
        Acetone                   67-64-1      342481e0  ACETONE
        Ammonia                   7664-41-7    e9847540  AMMONIA     R717
        Argon                     7440-37-1    ed016370  ARGON       R740
        Benzene                   71-43-2      f2cfb460  BENZENE
        CarbonDioxide             124-38-9     77c8bee0  CO2         R744
        CarbonMonoxide            630-08-0     091cb7e0  CO
        CarbonylSulfide           463-58-1     e7f902e0  COS
        Chlorine                  7782-50-5    828f1c80  CHLORINE
        cis-2-Butene              590-18-1     411c4500  C2BUTENE
        CycloHexane               110-82-7     6e225350  CYCLOHEX
        Cyclopentane              287-92-3     43ab1810  CYCLOPEN
        CycloPropane              75-19-4      bc9f5400  CYCLOPRO
        D4                        556-67-2     b6895470  D4
        D5                        541-02-6     ccbc27e0  D5
        D6                        540-97-6     1fad29d0  D6
        Deuterium                 7782-39-0    639b18a0  D2
        Dichloroethane            107-06-2     042f81b0  R150
        Diethanolamine            111-42-2     393cd060  DEA
        DiethylEther              60-29-7      46a701e0  DEE
        DimethylCarbonate         616-38-6     859e6f80  DMC
        DimethylEther             115-10-6     8f27e300  DME
        Ethane                    74-84-0      434e2a40  ETHANE      R170
        Ethanol                   64-17-5      3d5f67e0  ETHANOL
        EthylBenzene              100-41-4     a4c64370  EBENZENE
        Ethylene                  74-85-1      9c1062b0  ETHYLENE    R1150
        EthyleneGlycol            107-21-1     7d1768e0  EGLYCOL
        EthyleneOxide             75-21-8      557b13f0  ETHYLENEOXIDE
        Fluorine                  7782-41-4    cdc99fe0  FLUORINE
        HeavyWater                7789-20-0    3e131610  D2O
        Helium                    7440-59-7    3b8eed30  HELIUM      R704
        Hexadecane                544-76-3     8cf1f140  C16
        HFE143m                   421-14-7     bf6c1a00  RE143A
        HFE7100                   163702-07-6  22dd09c0  -
        Hydrazine                 302-01-2     506609c0  -
        Hydrogen                  1333-74-0    8d757b40  HYDROGEN    R702
        HydrogenChloride          7647-01-0    74b17450  HCL
        HydrogenSulfide           7783-06-4    c6c03020  H2S
        IsoButane                 75-28-5      47ade7e0  ISOBUTAN    R600a
        IsoButene                 115-11-7     d287e4b0  IBUTENE
        Isohexane                 107-83-5     faa2db70  IHEXANE
        Isooctane                 540-84-1     c2dd9ef0  IOCTANE
        Isopentane                78-78-4      86ee46a0  IPENTANE    R601a
        Krypton                   7439-90-9    d7c8c510  KRYPTON
        m-Xylene                  108-38-3     0f99ff70  MXYLENE
        MD2M                      141-62-8     63e16330  MD2M
        MD3M                      141-63-9     7d394df0  MD3M
        MD4M                      107-52-8     eabdcbe0  MD4M
        MDM                       107-51-7     4be67b80  MDM
        Methane                   74-82-8      8ae7a700  METHANE     R50
        Methanol                  67-56-1      c41aa690  METHANOL
        Methylcyclohexane         108-87-2     0429edd0  C1CC6
        MethylLinoleate           112-63-0     b61b9eb0  MLINOLEA
        MethylLinolenate          301-00-8     298c8c80  MLINOLEN
        MethylOleate              112-62-9     f300b9e0  MOLEATE
        MethylPalmitate           112-39-0     27c9ec60  MPALMITA
        MethylStearate            112-61-8     81403130  MSTEARAT
        MM                        107-46-0     78082e80  MM
        Monoethanolamine          141-43-5     27b11730  MEA
        Monomethylhydrazine       60-34-4      fa4584a0  -
        n-Butane                  106-97-8     7b3b4080  BUTANE      R600
        n-Decane                  124-18-5     111888d0  DECANE
        n-Dodecane                112-40-3     8bc8dec0  C12
        n-Heptane                 142-82-5     b398a3b0  HEPTANE
        n-Hexane                  110-54-3     cb03ba40  HEXANE
        n-Nonane                  111-84-2     7f94dc20  NONANE
        n-Octane                  111-65-9     f174a9b0  OCTANE
        n-Pentane                 109-66-0     76bc0290  PENTANE     R601
        n-Perfluorobutane         355-25-9     a8f85e00  C4F10
        n-Perfluorohexane         355-42-0     31895f40  C6F14
        n-Perfluoropentane        678-26-2     053a8820  C5F12
        n-Propane                 74-98-6      70c6aac0  PROPANE     R290
        n-Undecane                1120-21-4    62f46c40  C11
        Neon                      7440-01-9    b912fce0  NEON        R720
        Neopentane                463-82-1     5a410790  NEOPENTN
        Nitrogen                  7727-37-9    edbdc8e0  NITROGEN    R728
        NitrousOxide              10024-97-2   e0647c00  N2O
        Novec649                  756-13-8     a9e22c00  NOVEC649
        o-Xylene                  95-47-6      32008e80  OXYLENE
        OrthoDeuterium            7782-39-0o   -         -
        OrthoHydrogen             1333-74-0o   8d757b4b  ORTHOHYD
        Oxygen                    7782-44-7    edc36840  OXYGEN      R732
        p-Xylene                  106-42-3     01b0e650  PXYLENE
        ParaDeuterium             7782-39-0p   -         -
        ParaHydrogen              1333-74-0p   8d757b4a  PARAHYD
        Propylcyclohexane         1678-92-8    206f01b0  C3CC6
        Propylene                 115-07-1     56d778b0  PROPYLEN    R1270
        PropyleneGlycol           57-55-6      b7273ed0  -
        Propyne                   74-99-7      3cbb9620  PROPYNE
        R11                       75-69-4      6f9b71e0  R11
        R1123                     359-11-5     25257050  R1123
        R113                      76-13-1      d2a09ee0  R113
        R1130(E)                  156-60-5     33d71e10  -
        R1132(E)                  1630-78-0    85f6fd50  -
        R1132a                    75-38-7      33e8f120  -
        R114                      76-14-2      b1698aa0  R114
        R115                      76-15-3      f7285250  R115
        R116                      76-16-4      04997260  R116
        R12                       75-71-8      98829b70  R12
        R1216                     116-15-4     edc3a7b0  R1216
        R1224YDZ                  111512-60-8  55d0af00  R1224YDZ
        R123                      306-83-2     efdfede0  R123
        R1233zd(E)                102687-65-0  bf17dfe0  R1233ZDE
        R1234yf                   754-12-1     40377b40  R1234YF
        R1234ze(E)                29118-24-9   9905ef70  R1234ZEE
        R1234ze(Z)                29118-25-0   e23fd030  R1234ZEZ
        R124                      2837-89-0    36953260  R124
        R1243zf                   677-21-4     86479e20  R1243ZF
        R125                      354-33-6     25c5a3a0  R125
        R13                       75-72-9      126c90a0  R13
        R1336mzz(E)               66711-86-2   8eca9bd0  R1336MZZE
        R1336mzz(Z)               692-49-9     8da378b0  R1336MZZZ
        R134a                     811-97-2     ff1c0560  R134A
        R13B1                     75-63-8      52a67e60  -
        R13I1                     2314-97-8    d26ca240  CF3I
        R14                       75-73-0      dba9f950  R14
        R141b                     1717-00-6    ba322c10  R141B
        R142b                     75-68-3      f2a8b2e0  R142B
        R143a                     420-46-2     0deae990  R143A
        R152A                     75-37-6      63f364b0  R152A
        R161                      353-36-6     edb53660  R161
        R21                       75-43-4      79ff2f80  R21
        R218                      76-19-7      00bd3610  R218
        R22                       75-45-6      57716470  R22
        R227EA                    431-89-0     40091ee0  R227EA
        R23                       75-46-7      20e26c20  R23
        R236EA                    431-63-0     93fd5d40  R236EA
        R236FA                    690-39-1     77fa2150  R236FA
        R245ca                    679-86-7     ead82280  R245CA
        R245fa                    460-73-1     5c322280  R245FA
        R32                       75-10-5      7b05bb60  R32
        R365MFC                   406-58-6     9d316cb0  R365MFC
        R40                       74-87-3      2b938200  R40
        R41                       593-53-3     8ee31230  R41
        RC318                     115-25-3     9e4d8e90  RC318
        RE347mcc                  375-03-1     12934ef0  RE347MCC
        SulfurDioxide             7446-09-5    7fad4b80  SO2
        SulfurHexafluoride        2551-62-4    7a75e610  SF6
        Tetradecane               629-59-4     e4cf6d00  C14
        Tetrahydrofuran           109-99-9     141d30a0  -
        Toluene                   108-88-3     a49b8b50  TOLUENE
        trans-2-Butene            624-64-6     b28337f0  T2BUTENE
        VinylChloride             75-01-4      3441c5c0  VINYLCHLORIDE
        Water                     7732-18-5    b43a7600  WATER       R718
        Xenon                     7440-63-3    71fd7fa0  XENON
        """;

    private static readonly Row[] Rows = [.. Table.Split('\n').Select(ParseRow)];

    private static readonly ILookup<string?, Row> ByHash = Rows.ToLookup(row => row.Id.Hash, StringComparer.OrdinalIgnoreCase);

    private static readonly ILookup<string?, Row> ByCas = Rows.ToLookup(row => row.Id.CasNumber, StringComparer.OrdinalIgnoreCase);

    private static readonly ILookup<string, Row> ByName = Rows
        .SelectMany(row => row.Names, (row, name) => (Row: row, Name: name))
        .ToLookup(each => each.Name, each => each.Row, StringComparer.OrdinalIgnoreCase);

    /// <summary>Finds a fluid by its hash or CAS number. A name counts only where there is neither, since it proves less.</summary>
    public static Row? Find(ComponentId id)
    {
        if (id.Hash is not null && ByHash[id.Hash].FirstOrDefault() is { } byHash)
        {
            return byHash;
        }

        if (id.CasNumber is not null)
        {
            return ByCas[id.CasNumber].FirstOrDefault();
        }

        return id is { Hash: null, Name: { } name } ? ByName[name].FirstOrDefault() : null;
    }

    private static Row ParseRow(string line)
    {
        string[] cells = line.Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var id = new ComponentId { Name = cells[0], CasNumber = cells[1], Hash = cells[2] == Unknown ? null : cells[2] };
        return new Row(id, cells[3] == Unknown ? null : cells[3], [cells[0], .. cells[3..].Where(name => name != Unknown)]);
    }

    /// <summary>One fluid.</summary>
    /// <param name="Id">Its identifiers.</param>
    /// <param name="RefpropName">The name of its file in REFPROP, without the extension.</param>
    /// <param name="Names">All its names.</param>
    internal sealed record Row(ComponentId Id, string? RefpropName, ValueList<string> Names);
}
