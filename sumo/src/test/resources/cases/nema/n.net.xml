<?xml version="1.0" encoding="UTF-8"?>

<net version="1.9" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,300.00" convBoundary="0.00,0.00,800.00,600.00" origBoundary="0.00,-300.00,800.00,300.00" projParameter="!"/>

    <edge id=":n1_0" function="internal">
        <lane id=":n1_0_0" index="0" speed="6.51" length="9.03" shape="395.20,310.40 394.85,307.95 393.80,306.20 392.05,305.15 389.60,304.80"/>
    </edge>
    <edge id=":n1_1" function="internal">
        <lane id=":n1_1_0" index="0" speed="20.00" length="20.80" shape="395.20,310.40 395.20,289.60"/>
        <lane id=":n1_1_1" index="1" speed="20.00" length="20.80" shape="398.40,310.40 398.40,289.60"/>
    </edge>
    <edge id=":n1_3" function="internal">
        <lane id=":n1_3_0" index="0" speed="9.26" length="5.01" shape="398.40,310.40 399.11,305.44"/>
    </edge>
    <edge id=":n1_16" function="internal">
        <lane id=":n1_16_0" index="0" speed="9.26" length="14.34" shape="399.11,305.44 399.15,305.15 401.40,301.40 405.15,299.15 410.40,298.40"/>
    </edge>
    <edge id=":n1_4" function="internal">
        <lane id=":n1_4_0" index="0" speed="6.51" length="9.03" shape="410.40,304.80 407.95,305.15 406.20,306.20 405.15,307.95 404.80,310.40"/>
    </edge>
    <edge id=":n1_5" function="internal">
        <lane id=":n1_5_0" index="0" speed="20.00" length="20.80" shape="410.40,304.80 389.60,304.80"/>
        <lane id=":n1_5_1" index="1" speed="20.00" length="20.80" shape="410.40,301.60 389.60,301.60"/>
    </edge>
    <edge id=":n1_7" function="internal">
        <lane id=":n1_7_0" index="0" speed="9.26" length="5.01" shape="410.40,301.60 405.44,300.89"/>
    </edge>
    <edge id=":n1_17" function="internal">
        <lane id=":n1_17_0" index="0" speed="9.26" length="14.34" shape="405.44,300.89 405.15,300.85 401.40,298.60 399.15,294.85 398.40,289.60"/>
    </edge>
    <edge id=":n1_8" function="internal">
        <lane id=":n1_8_0" index="0" speed="6.51" length="9.03" shape="404.80,289.60 405.15,292.05 406.20,293.80 407.95,294.85 410.40,295.20"/>
    </edge>
    <edge id=":n1_9" function="internal">
        <lane id=":n1_9_0" index="0" speed="20.00" length="20.80" shape="404.80,289.60 404.80,310.40"/>
        <lane id=":n1_9_1" index="1" speed="20.00" length="20.80" shape="401.60,289.60 401.60,310.40"/>
    </edge>
    <edge id=":n1_11" function="internal">
        <lane id=":n1_11_0" index="0" speed="9.26" length="5.01" shape="401.60,289.60 400.89,294.56"/>
    </edge>
    <edge id=":n1_18" function="internal">
        <lane id=":n1_18_0" index="0" speed="9.26" length="14.34" shape="400.89,294.56 400.85,294.85 398.60,298.60 394.85,300.85 389.60,301.60"/>
    </edge>
    <edge id=":n1_12" function="internal">
        <lane id=":n1_12_0" index="0" speed="6.51" length="9.03" shape="389.60,295.20 392.05,294.85 393.80,293.80 394.85,292.05 395.20,289.60"/>
    </edge>
    <edge id=":n1_13" function="internal">
        <lane id=":n1_13_0" index="0" speed="20.00" length="20.80" shape="389.60,295.20 410.40,295.20"/>
        <lane id=":n1_13_1" index="1" speed="20.00" length="20.80" shape="389.60,298.40 410.40,298.40"/>
    </edge>
    <edge id=":n1_15" function="internal">
        <lane id=":n1_15_0" index="0" speed="9.26" length="5.01" shape="389.60,298.40 394.56,299.11"/>
    </edge>
    <edge id=":n1_19" function="internal">
        <lane id=":n1_19_0" index="0" speed="9.26" length="14.34" shape="394.56,299.11 394.85,299.15 398.60,301.40 400.85,305.15 401.60,310.40"/>
    </edge>

    <edge id="e0" from="n0" to="n1" priority="-1">
        <lane id="e0_0" index="0" speed="20.00" length="389.60" shape="0.00,295.20 389.60,295.20"/>
        <lane id="e0_1" index="1" speed="20.00" length="389.60" shape="0.00,298.40 389.60,298.40"/>
    </edge>
    <edge id="e1" from="n1" to="n2" priority="-1">
        <lane id="e1_0" index="0" speed="20.00" length="389.60" shape="410.40,295.20 800.00,295.20"/>
        <lane id="e1_1" index="1" speed="20.00" length="389.60" shape="410.40,298.40 800.00,298.40"/>
    </edge>
    <edge id="s0" from="s" to="n1" priority="-1">
        <lane id="s0_0" index="0" speed="20.00" length="289.60" shape="404.80,0.00 404.80,289.60"/>
        <lane id="s0_1" index="1" speed="20.00" length="289.60" shape="401.60,0.00 401.60,289.60"/>
    </edge>
    <edge id="s1" from="n1" to="t" priority="-1">
        <lane id="s1_0" index="0" speed="20.00" length="289.60" shape="404.80,310.40 404.80,600.00"/>
        <lane id="s1_1" index="1" speed="20.00" length="289.60" shape="401.60,310.40 401.60,600.00"/>
    </edge>
    <edge id="t0" from="t" to="n1" priority="-1">
        <lane id="t0_0" index="0" speed="20.00" length="289.60" shape="395.20,600.00 395.20,310.40"/>
        <lane id="t0_1" index="1" speed="20.00" length="289.60" shape="398.40,600.00 398.40,310.40"/>
    </edge>
    <edge id="t1" from="n1" to="s" priority="-1">
        <lane id="t1_0" index="0" speed="20.00" length="289.60" shape="395.20,289.60 395.20,0.00"/>
        <lane id="t1_1" index="1" speed="20.00" length="289.60" shape="398.40,289.60 398.40,0.00"/>
    </edge>
    <edge id="w0" from="n2" to="n1" priority="-1">
        <lane id="w0_0" index="0" speed="20.00" length="389.60" shape="800.00,304.80 410.40,304.80"/>
        <lane id="w0_1" index="1" speed="20.00" length="389.60" shape="800.00,301.60 410.40,301.60"/>
    </edge>
    <edge id="w1" from="n1" to="n0" priority="-1">
        <lane id="w1_0" index="0" speed="20.00" length="389.60" shape="389.60,304.80 0.00,304.80"/>
        <lane id="w1_1" index="1" speed="20.00" length="389.60" shape="389.60,301.60 0.00,301.60"/>
    </edge>

    <tlLogic id="n1" type="NEMA" programID="0" offset="0">
        <phase duration="90" state="rrrrrrrrGGGgrrrr" minDur="5" maxDur="50" vehext="2" yellow="3" red="2" name="2"/>
        <phase duration="90" state="GGGgrrrrrrrrrrrr" minDur="5" maxDur="50" vehext="2" yellow="3" red="2" name="6"/>
        <phase duration="90" state="rrrrrrrrrrrrGGGg" minDur="5" maxDur="50" vehext="2" yellow="3" red="2" name="4"/>
        <phase duration="90" state="rrrrGGGgrrrrrrrr" minDur="5" maxDur="50" vehext="2" yellow="3" red="2" name="8"/>
        <param key="barrier2Phases" value="2,6"/>
        <param key="barrierPhases" value="4,8"/>
        <param key="ring1" value="0,2,0,4"/>
        <param key="ring2" value="0,6,0,8"/>
    </tlLogic>

    <junction id="n0" type="dead_end" x="0.00" y="300.00" incLanes="w1_0 w1_1" intLanes="" shape="0.00,300.00 0.00,306.40 0.00,300.00"/>
    <junction id="n1" type="traffic_light" x="400.00" y="300.00" incLanes="t0_0 t0_1 w0_0 w0_1 s0_0 s0_1 e0_0 e0_1" intLanes=":n1_0_0 :n1_1_0 :n1_1_1 :n1_16_0 :n1_4_0 :n1_5_0 :n1_5_1 :n1_17_0 :n1_8_0 :n1_9_0 :n1_9_1 :n1_18_0 :n1_12_0 :n1_13_0 :n1_13_1 :n1_19_0" shape="393.60,310.40 406.40,310.40 406.84,308.18 407.40,307.40 408.18,306.84 409.18,306.51 410.40,306.40 410.40,293.60 408.18,293.16 407.40,292.60 406.84,291.82 406.51,290.82 406.40,289.60 393.60,289.60 393.16,291.82 392.60,292.60 391.82,293.16 390.82,293.49 389.60,293.60 389.60,306.40 391.82,306.84 392.60,307.40 393.16,308.18 393.49,309.18">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="n2" type="dead_end" x="800.00" y="300.00" incLanes="e1_0 e1_1" intLanes="" shape="800.00,300.00 800.00,293.60 800.00,300.00"/>
    <junction id="s" type="dead_end" x="400.00" y="0.00" incLanes="t1_0 t1_1" intLanes="" shape="400.00,0.00 393.60,0.00 400.00,0.00"/>
    <junction id="t" type="dead_end" x="400.00" y="600.00" incLanes="s1_0 s1_1" intLanes="" shape="400.00,600.00 406.40,600.00 400.00,600.00"/>

    <junction id=":n1_16_0" type="internal" x="399.11" y="305.44" incLanes=":n1_3_0 s0_0 s0_1" intLanes=":n1_5_0 :n1_5_1 :n1_7_0 :n1_8_0 :n1_9_0 :n1_9_1 :n1_13_0 :n1_13_1 :n1_15_0"/>
    <junction id=":n1_17_0" type="internal" x="405.44" y="300.89" incLanes=":n1_7_0 e0_0 e0_1" intLanes=":n1_1_0 :n1_1_1 :n1_3_0 :n1_9_0 :n1_9_1 :n1_11_0 :n1_12_0 :n1_13_0 :n1_13_1"/>
    <junction id=":n1_18_0" type="internal" x="400.89" y="294.56" incLanes=":n1_11_0 t0_0 t0_1" intLanes=":n1_0_0 :n1_1_0 :n1_1_1 :n1_5_0 :n1_5_1 :n1_7_0 :n1_13_0 :n1_13_1 :n1_15_0"/>
    <junction id=":n1_19_0" type="internal" x="394.56" y="299.11" incLanes=":n1_15_0 w0_0 w0_1" intLanes=":n1_1_0 :n1_1_1 :n1_3_0 :n1_4_0 :n1_5_0 :n1_5_1 :n1_9_0 :n1_9_1 :n1_11_0"/>

    <connection from="e0" to="t1" fromLane="0" toLane="0" via=":n1_12_0" tl="n1" linkIndex="12" dir="r" state="o"/>
    <connection from="e0" to="e1" fromLane="0" toLane="0" via=":n1_13_0" tl="n1" linkIndex="13" dir="s" state="o"/>
    <connection from="e0" to="e1" fromLane="1" toLane="1" via=":n1_13_1" tl="n1" linkIndex="14" dir="s" state="o"/>
    <connection from="e0" to="s1" fromLane="1" toLane="1" via=":n1_15_0" tl="n1" linkIndex="15" dir="l" state="o"/>
    <connection from="s0" to="e1" fromLane="0" toLane="0" via=":n1_8_0" tl="n1" linkIndex="8" dir="r" state="O"/>
    <connection from="s0" to="s1" fromLane="0" toLane="0" via=":n1_9_0" tl="n1" linkIndex="9" dir="s" state="O"/>
    <connection from="s0" to="s1" fromLane="1" toLane="1" via=":n1_9_1" tl="n1" linkIndex="10" dir="s" state="O"/>
    <connection from="s0" to="w1" fromLane="1" toLane="1" via=":n1_11_0" tl="n1" linkIndex="11" dir="l" state="o"/>
    <connection from="t0" to="w1" fromLane="0" toLane="0" via=":n1_0_0" tl="n1" linkIndex="0" dir="r" state="O"/>
    <connection from="t0" to="t1" fromLane="0" toLane="0" via=":n1_1_0" tl="n1" linkIndex="1" dir="s" state="O"/>
    <connection from="t0" to="t1" fromLane="1" toLane="1" via=":n1_1_1" tl="n1" linkIndex="2" dir="s" state="O"/>
    <connection from="t0" to="e1" fromLane="1" toLane="1" via=":n1_3_0" tl="n1" linkIndex="3" dir="l" state="o"/>
    <connection from="w0" to="s1" fromLane="0" toLane="0" via=":n1_4_0" tl="n1" linkIndex="4" dir="r" state="o"/>
    <connection from="w0" to="w1" fromLane="0" toLane="0" via=":n1_5_0" tl="n1" linkIndex="5" dir="s" state="o"/>
    <connection from="w0" to="w1" fromLane="1" toLane="1" via=":n1_5_1" tl="n1" linkIndex="6" dir="s" state="o"/>
    <connection from="w0" to="t1" fromLane="1" toLane="1" via=":n1_7_0" tl="n1" linkIndex="7" dir="l" state="o"/>

    <connection from=":n1_0" to="w1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n1_1" to="t1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n1_1" to="t1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":n1_3" to="e1" fromLane="0" toLane="1" via=":n1_16_0" dir="l" state="m"/>
    <connection from=":n1_16" to="e1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":n1_4" to="s1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n1_5" to="w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n1_5" to="w1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":n1_7" to="t1" fromLane="0" toLane="1" via=":n1_17_0" dir="l" state="m"/>
    <connection from=":n1_17" to="t1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":n1_8" to="e1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n1_9" to="s1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n1_9" to="s1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":n1_11" to="w1" fromLane="0" toLane="1" via=":n1_18_0" dir="l" state="m"/>
    <connection from=":n1_18" to="w1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":n1_12" to="t1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":n1_13" to="e1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n1_13" to="e1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":n1_15" to="s1" fromLane="0" toLane="1" via=":n1_19_0" dir="l" state="m"/>
    <connection from=":n1_19" to="s1" fromLane="0" toLane="1" dir="l" state="M"/>

</net>
