// In a browser the simulated clocks wait for promises in another way than on a server.
export { default } from "../memory/clock.js";
