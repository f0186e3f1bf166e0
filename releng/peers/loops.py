"""The diagrams whose scripts are compared, as signal equations: chosen hard cases, and seeded random loops."""
import math

CHOSEN = {
    "clustered-poles": "sample 0.0001; block G = 1e-20/((z-1)(z-0.9999)(z-0.9998)(z-0.9997)(z-0.9996)); E = R - Y; Y = G*E",
    "clustered-parameters": """sample h; param h = 1e-4, a = 0.9999, Kedit = 1
        block G = 1e-16*Kedit*(z-0.9995)/((z-1)(z-a)^2((z-0.9997)^2+1e-8)); E = R - Y; Y = G*E""",
    "resonances": """block G = 1e-9*(s^2+0.1s+4)/((s^2+0.002s+1)^2(s^2+0.002s+1.001)(s^2+0.003s+1.002))
        E = R - Y; Y = 1e-5*G*E""",
    "tiny-lags": "block G = 1e-9/(1e-7*s+1)^3; E = R - Y; Y = G*(2e9*E)",
    "order": "param n = 3, Kedit = 2; block G = Kedit/(s+1)^n; block F = 1/s + 1/s^2; Y = F*X; X = G*(R - X)",
    "samples": "sample 0.1; block C = (1 - 0.5z^-1)/(1 - z^-1); block G = tf([0.1 0.05],[1 -1.2 0.35])*z^-2; Y = G*C*(R - Y)",
    "ideal-pid": "param Kedit = 2; block C = pid(Kedit, 1, 0.5); block G = 1/((s+1)(s+2)); E = R - Y; U = C*E; Y = G*U",
    "ideal-pid-delay": """param Kedit = 2, L = 0.2; input R, D; block C = Kedit + 1/s + 0.1s; block G = exp(-L*s)/(s+1)^2
        Y = G*(C*(R - Y) + D)""",
    "improper-loop": "param C = 1e-6, L = 1e-3; I = C*s*V; V = R - (L*s + 10)*I; Y = V",
    "ill-posed": "block G = (s+2)/(s+1); Y = G*(R + Y)",
    "smith-predictor": """param L = 3, Kedit = 2; block C = Kedit*(1 + 1/(5s)); block G = exp(-L*s)/(5s+1)
        block M = (1 - exp(-L*s))/(5s+1); E = R - Y; U = C*(E - M*U); Y = G*U""",
    "repetitive": "block C = 0.3/(1 - 0.5exp(-2s)/(0.1s+1)); Y = 1/(s+1)*(C*(R - Y))",
    "state-space": "param k = 2; block P = ss([0 1;-k -3],[0;1],[1 0],0); Y = P*((1 + 1/s)*(R - Y))",
    "state-space-delay-graph": "block P = ss([0 1;-2 -3],[0;1],[1 0],0); block C = 1 + 1/s; E = R - Y; Y = P*C*exp(-0.1s)*E",
    "cascade-opened-at-F": "block G = 1/(s+1); F = 1/(0.1s+1)*Y; V = G*(R - F - 2*V); Y = 1/s*V",
    "gains-only": "X = 1e5*(R - 0.01*Y); Y = 3*X",
    "no-loop": "Y = 1/(s+1)*R",
    "awkward-names": """param end = 2, lambda = 3, ω = 4, links = 5, size = 6, S = 7, len = 8, sum = 9, i = 2, w = 3, row = 4
        block feedback_ = end*lambda/(s + ω*links); block wiring = size*S/(len*s + sum*i*w*row)
        θ = feedback_*(R - Y); Y = wiring*θ""",
}


def ends(equations):
    """Declares R as the input and Y as the output, unless others are."""
    return ("" if "input" in equations else "input R\n") + ("" if "output" in equations else "output Y\n") + equations + "\n"


def spread(random, low, high):
    return 10 ** random.uniform(math.log10(low), math.log10(high))


def continuous_block(random, lags):
    """A gain with up to so many poles, and time constants from 1e-7 to 1e4."""
    def time():
        return f"{spread(random, 1e-7, 1e4):.3g}"
    order = random.randint(1, lags)
    above = [f"({time()}*s + 1)" for _ in range(random.randint(0, order - 1))]
    below = [f"({time()}*s + 1)" for _ in range(order)]
    if order > 1 and random.random() < 0.4:
        period = time()
        below[:2] = [f"(({period}*s)^2 + {2 * spread(random, 0.02, 1):.3g}*{period}*s + 1)"]
    return f"{spread(random, 0.1, 10):.3g}*{'*'.join(above) or 1}/({'*'.join(below)})"


def sampled_block(random, lags):
    """A gain near 1 with time constants from 1 to 1e4 samples."""
    distances = [f"{spread(random, 1e-4, 0.6):.3g}" for _ in range(random.randint(1, lags))]
    return "*".join([f"{spread(random, 0.1, 3):.3g}", *(f"{each}/(z - 1 + {each})" for each in distances)])


def random_loop(random, kind):
    """One of five kinds of diagram, with a disturbance, a second output and a parameter to edit."""
    block = sampled_block if kind == "sampled" else continuous_block
    integral = f"{spread(random, 1e-5, 1e-2):.3g}/(z - 1)" if kind == "sampled" else f"1/({spread(random, 1e-7, 1e4):.3g}*s)"
    delay = f"*exp(-{spread(random, 1e-7, 1e4):.3g}*s)" if kind == "delayed" else ""
    lines = ["input R, D", "output Y, U", "param Kedit = 1", f"block C = Kedit*(1 + {integral})",
             f"block G1 = {block(random, 2)}", f"block G2 = {block(random, 3)}{delay}", f"block H = {block(random, 1)}"]
    if kind == "sampled":
        lines.append(f"sample {spread(random, 1e-7, 1):.3g}")
    if kind in ("nested", "crossed"):
        lines.append(f"block F = {block(random, 1)}")
    lines.append({"nested": "U = C*(R - H*Y); V = G1*(U - F*V); Y = G2*(V + D)",
                  "crossed": "U = C*(R - H*V); V = G1*(U - F*Y); Y = G2*(V + D)"}
                 .get(kind, "U = C*(R - H*Y); V = G1*U; Y = G2*(V + D)"))
    return "\n".join(lines) + "\n"


KINDS = ["single", "nested", "crossed", "delayed", "sampled"]
