<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="id">
<context>
    <name>Text</name>
    <message>
        <source>The drop must be above 0 and at most 10 m.</source>
        <translation>Penurunan harus lebih dari 0 dan paling besar 10 m.</translation>
    </message>
    <message>
        <source>Nothing rests on %1, so there is nothing to push down.</source>
        <translation>Tidak ada yang bertumpu pada %1, jadi tidak ada yang dapat ditekan ke bawah.</translation>
    </message>
    <message>
        <source>The pushdown became unstable at a drop of %1 m.</source>
        <translation>Pushdown menjadi tidak stabil pada penurunan %1 m.</translation>
    </message>
    <message>
        <source>A pushdown is judged by the rotation of concrete beams, but %1 over the removal is not of reinforced concrete. Use the dynamic method.</source>
        <translation>Pushdown dinilai dari rotasi balok beton, tetapi %1 di atas elemen yang dihilangkan bukan beton bertulang. Gunakan metode dinamik.</translation>
    </message>
</context>
</TS>
